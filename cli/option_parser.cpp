#include "cli/option_parser.hpp"

#include <charconv>
#include <locale>

#include "support/decimal.hpp"
#include "support/format.hpp"

namespace interpretar::cli {
namespace {

// Removes a positive number from the start of `text`, and returns it.
std::optional<double> takeAmount(std::string& text) {
  std::string_view rest = text;
  const std::optional<double> amount = takeDecimal(rest);
  if (!amount || *amount <= 0) return std::nullopt;
  text.erase(0, text.size() - rest.size());
  return amount;
}

double parseSeconds(std::string text) {
  const auto seconds = takeAmount(text);
  if (seconds && text.empty()) return *seconds;
  throw CLI::ValidationError("--timeout", "expected a positive number of seconds, such as 2.5");
}

std::size_t parseSize(std::string text) {
  constexpr double kLargest = 0x1p46;
  const auto amount = takeAmount(text);
  for (char& letter : text) letter = std::tolower(letter, std::locale::classic());
  double scale = 1;
  for (const std::string unit : {"", "k", "m", "g", "t"}) {
    if (amount && (text == unit || text == unit + "b" || (scale > 1 && text == unit + "ib"))) {
      return static_cast<std::size_t>(std::clamp(*amount * scale, 1.0, kLargest));
    }
    scale *= 1024;
  }
  throw CLI::ValidationError("--max-memory", "expected a size, such as 64M or 2G");
}

void addCommonOptions(CLI::App& app, Options& options) {
  const auto add = std::bind_front(addTextOption, std::ref(app));
  app.option_defaults()->group(app.get_help_ptr()->get_group());
  app.add_flag("--json", options.json, "Write each answer as a line of JSON");
  add("--timeout", "SECONDS", "Time limit for each program (default none)",
      [&](const std::string& text) { options.settings.timeout = parseSeconds(text); });
  add("--max-memory", "SIZE", "Limit on heap and stack together (default 2G)",
      [&](const std::string& text) { options.maxMemory = parseSize(text); });
  addWordOption(app, "--color", options.colour,
                {{"auto", Colour::Auto}, {"always", Colour::Always}, {"never", Colour::Never}},
                "Colour in messages; auto respects NO_COLOR");
}

}  // namespace

std::vector<std::string> Options::inputFiles() const {
  std::vector<std::string> paths;
  for (const auto& path : {learner.grammar, learner.scanner, file}) {
    if (path && path != "-") paths.push_back(*path);
  }
  std::ranges::remove_copy(learner.inputs, std::back_inserter(paths), "-");
  return paths;
}

CLI::Option* addTextOption(CLI::App& app, const std::string& flag, const std::string& value,
                           const std::string& help,
                           const std::function<void(const std::string&)>& set) {
  return app.add_option_function<std::string>(flag, set, help)->option_text(value);
}

CLI::Option* addFiles(CLI::App& app, const std::string& help) {
  return app.add_option("FILE", help)
      ->option_text(" ")
      ->expected(0, -1)
      ->allow_extra_args()
      ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
}

CLI::Option* addEmitOption(CLI::App& app, Mode& mode, const std::string& help,
                           const std::vector<std::pair<std::string, Mode>>& more) {
  std::vector<std::pair<std::string, Mode>> modes{
      {"tokens", Mode::Tokens}, {"parse", Mode::Parse},     {"ast", Mode::Ast},
      {"dot", Mode::Dot},       {"grammar", Mode::Grammar}, {"table", Mode::Table},
      {"states", Mode::States}, {"sets", Mode::Sets}};
  modes.insert(modes.end(), more.begin(), more.end());
  return addWordOption(app, "--emit", mode, modes, help);
}

std::uint64_t parseWhole(const std::string& flag, const std::string& text, std::uint64_t least,
                         std::uint64_t most) {
  std::uint64_t number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error == std::errc() && end == text.data() + text.size() && least <= number && number <= most)
    return number;
  throw CLI::ValidationError(flag, formatted("expected a whole number from {} to {}", least, most));
}

CLI::Option* addAgainstOption(CLI::App& app, GradingOptions& it, const std::string& value,
                              const std::string& help) {
  return app.add_option("--against", it.against, help)
      ->option_text(value)
      ->allow_extra_args(false)
      ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
}

void addSeedOption(CLI::App& app, GradingOptions& it) {
  addTextOption(
      app, "--seed", "N", formatted("Chooses the random programs (default {})", it.plan.seed),
      [&](const std::string& text) { it.plan.seed = parseWhole("--seed", text, 0, UINT64_MAX); });
}

void addClassOptions(CLI::App& app, GradingOptions& it) {
  constexpr std::size_t kMostJobs = 256;  // each uses two of the usual 1024 open files
  addTextOption(
      app, "--jobs", "N", "How many run at the same time (default: one for each core)",
      [&](const std::string& text) { it.jobs = parseWhole("--jobs", text, 1, kMostJobs); });
  addTextOption(
      app, "--report", "FILE",
      "Also write a table (.csv), JUnit XML (.xml) or Gradescope's results (.json)",
      [&](const std::string& path) {
        if (!path.ends_with(".csv") && !path.ends_with(".xml") && !path.ends_with(".json"))
          throw CLI::ValidationError("--report",
                                     "expected a name that ends in .csv, .xml or .json");
        it.report = path;
      });
  addTextOption(app, "--feedback", "FOLDER", "Also write a text file for each student",
                [&](const std::string& path) { it.feedback = path; });
}

void addPageOptions(CLI::App& app, Options& options) {
  auto* explain =
      addTextOption(app, "--explain", "FILE.html", "Run as usual, and write an interactive page",
                    [&](const std::string& path) { options.page = path; });
  app.add_flag("--watch", options.watches, "Write the page again whenever a FILE is saved")
      ->needs(explain)
      ->option_text(" ");
}

CommandLine parseAs(const Usage& usage, int argc, const char* const* argv) {
  const std::string program = formatted("interpretar_{}", usage.name);
  Options options;
  CLI::App app(usage.about, program);
  app.set_version_flag("--version", formatted("{} {}", program, INTERPRETAR_VERSION));
  app.option_defaults()->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
  usage.addOptions(app, options);
  addCommonOptions(app, options);
  try {
    app.parse(argc, argv);
    usage.finish(app, app.get_option("FILE")->results(), options);
    if (options.watches && options.inputFiles().empty())
      throw CLI::RequiresError("--watch", "a FILE");
  } catch (const CLI::CallForHelp&) {
    // CLI11 has a footer of its own, but wraps it since version 2.5. The example must stay on one
    // line.
    return Information{app.help() + usage.footer};
  } catch (const CLI::CallForVersion& version) {
    return Information{std::string(version.what()) + '\n'};
  } catch (const CLI::ParseError& error) {
    return UsageError{formatted("{}\nTry '{} --help'.", error.what(), program)};
  }
  return options;
}

}  // namespace interpretar::cli
