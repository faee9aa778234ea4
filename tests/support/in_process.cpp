#include "tests/support/in_process.hpp"

#include <map>

#include "cli/session.hpp"
#include "tests/support/memory_file.hpp"

namespace interpretar::test {

Outcome runInProcess(const std::string& language, const std::string& program, const Flags& flags) {
  static const std::map<std::string, cli::Language> languages{
      {"melon", cli::melonLanguage()},
      {"lambda", cli::lambdaLanguage()},
      {"firstorder", cli::firstOrderLanguage()},
      {"flang", cli::flangLanguage()},
      {"fr", cli::frLanguage()},
      {"pl", cli::plLanguage()}};
  std::vector<const char*> arguments{"test"};
  for (const std::string& flag : flags) arguments.push_back(flag.c_str());
  const cli::Language& description = languages.at(language);
  const auto options = boost::variant2::get<cli::Options>(
      parseCommandLine(description, arguments.size(), arguments.data()));

  const MemoryFile out;
  const MemoryFile err;
  cli::Console console(cli::Colour::Never, out.descriptor(), err.descriptor());
  cli::Session session(description, options, console);
  rt::dynamicScope.restore({});
  session.answerInput(Source::fromText("<stdin>", program));
  return {static_cast<int>(session.answers().status()), out.contents(), err.contents()};
}

}  // namespace interpretar::test
