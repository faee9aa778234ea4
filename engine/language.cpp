#include "engine/language.hpp"

#include <algorithm>

namespace interpretar::engine {

Settings Language::complete(Settings settings) const {
  for (const auto& [setting, value] : settings.choices) {
    const auto choice = std::ranges::find(choices, setting, &Choice::name);
    if (choice == choices.end() || std::ranges::count(choice->values, value) == 0)
      throw SettingsError(formatted("{} has no {} named {}", title, setting, value));
  }
  for (const Choice& choice : choices)
    settings.choices.try_emplace(choice.name, choice.values.front());
  return settings;
}

}  // namespace interpretar::engine
