#include "tests/harness/in_process.hpp"

#include <algorithm>
#include <map>

#include "cli/session.hpp"
#include "tests/harness/languages.hpp"
#include "tests/harness/memory_file.hpp"

namespace interpretar::test {

// Parsing a command line takes longer than most programs do.
const cli::Options& optionsFor(const cli::Language& language, const Flags& flags) {
  static std::map<std::pair<std::string_view, Flags>, cli::Options> known;
  const auto [entry, isNew] = known.try_emplace({language.name, flags});
  if (isNew) {
    std::vector<const char*> arguments{"test"};
    for (const std::string& flag : flags) arguments.push_back(flag.c_str());
    entry->second = boost::variant2::get<cli::Options>(
        parseCommandLine(language, arguments.size(), arguments.data()));
  }
  return entry->second;
}

const cli::Language& describe(const std::string& language) {
  static const std::vector<cli::Language> languages = cli::everyLanguage();
  return *std::ranges::find(languages, language, &cli::Language::name);
}

Outcome runInProcess(const std::string& language, const std::string& program, const Flags& flags) {
  const cli::Language& description = describe(language);
  const cli::Options& options = optionsFor(description, flags);

  const MemoryFile out;
  const MemoryFile err;
  cli::Console console(cli::Colour::Never, out.descriptor(), err.descriptor());
  cli::Session session(description, options, console);
  rt::dynamicScope.restore({});
  session.answerInput(Source::fromText("<stdin>", program));
  return {static_cast<int>(session.answers().status()), out.contents(), err.contents()};
}

}  // namespace interpretar::test
