#pragma once

#include <string_view>

namespace interpretar::flang {

enum class Model { Env, Subst, Dynamic, Lazy };

constexpr std::string_view nameOf(Model model) {
  switch (model) {
    case Model::Env: return "env";
    case Model::Subst: return "subst";
    case Model::Dynamic: return "dynamic";
    case Model::Lazy: return "lazy";
  }
  return {};
}

}  // namespace interpretar::flang
