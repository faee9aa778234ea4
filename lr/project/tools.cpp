#include "lr/project/tools.hpp"

#include <boost/algorithm/string/case_conv.hpp>
#include <charconv>
#include <set>
#include <sstream>
#include <utility>

#include "lr/readers/cursor.hpp"
#include "lr/readers/flex_file.hpp"
#include "lr/readers/saved_bytes.hpp"
#include "support/process/jobs.hpp"
#include "support/unicode.hpp"

namespace interpretar::lr {
namespace {

// Each tool starts the m4 at this path, which cannot exist, because /dev/null is not a folder.
constexpr const char* kNoM4 = "/dev/null/m4";

// Any option that names a file has a value. The others here would change the tables' form.
bool isPassedToFlex(std::string option) {
  static const std::set<std::string> dropped{
      "7bit",     "align", "backup", "c++",    "debug",       "ecs",     "fast", "full",
      "meta-ecs", "read",  "reject", "stdout", "perf-report", "verbose", "warn", "tables-verify"};
  boost::to_lower(option);
  while (option.starts_with("no")) option.erase(0, 2);
  return option.find_first_of("=\"") == std::string::npos && !dropped.contains(option);
}

// What stands in for an option: nothing, or at most a word that makes Flex refuse it as it would.
std::string safeOption(const std::string& option) {
  static const std::set<std::string> withValues{
      "extra-type", "header", "header-file", "outfile", "prefix", "tables-file", "yyclass"};
  const std::string name = option.substr(0, option.find('='));
  const bool isSound =
      withValues.contains(boost::to_lower_copy(name)) && option.starts_with(name + "=\"");
  return !isSound && isPassedToFlex(name) ? ' ' + name : "";
}

// The result has the same line numbers.
std::string withSafeOptions(std::string_view scanner) {
  std::string safe;
  std::istringstream lines{std::string(scanner)};
  for (std::string line; std::getline(lines, line); safe += '\n') {
    std::ranges::replace(line, '\0', ' ');
    const std::vector<std::string> options = optionsInLine(line);
    std::string kept;
    for (const std::string& option : options) kept += safeOption(option);
    safe += options.empty() ? line : kept.empty() ? "" : "%option" + kept;
  }
  return safe;
}

Job toolJob(std::vector<std::string> words, JobFile file, const ToolOptions& options) {
  return {ToolCommand{
              std::move(words), std::move(file), {{"M4", kNoM4}, {"LC_ALL", "C"}}, options.memory},
          {},
          options.seconds,
          options.memory / 4};
}

// Bison writes its reports before it starts m4, and every other file after.
std::vector<std::string> bisonCommand(const ToolOptions& options) {
  std::vector<std::string> command{"bison",           "-d",
                                   "-fno-caret",      "--xml=/dev/stdout",
                                   "--report=solved", "--report-file=/dev/null"};
  if (options.method == Method::Lalr) command.emplace_back("-Flr.type=lalr");
  if (options.method == Method::Ielr) command.emplace_back("-Flr.type=ielr");
  if (options.method == Method::Canonical) command.emplace_back("-Flr.type=canonical-lr");
  // From another start, rules are useless through no fault of the file's.
  if (!options.start.empty()) command.emplace_back("-Wno-other");
  return command;
}

// The result has the same lines. The start symbol must be one of the file's.
std::string withStart(const Source& grammar, const std::string& start) {
  std::string text = savedBytesOf(grammar, grammar.span());
  if (start.empty()) return text;
  const GrammarFile file = readBisonFile(text, 0);
  for (const GrammarFile::Declaration& it : file.declarations) {
    if (it.directive.text != "%start" && !it.directive.text.starts_with("%expect")) continue;
    for (std::size_t i = it.span().begin; i < it.span().end; ++i)
      text[i] = text[i] == '\n' ? '\n' : ' ';
  }
  return text.insert(file.rulesStart.value_or(0), formatted(" %start {} ", start));
}

std::optional<std::size_t> takeCount(Cursor& in) {
  const std::string_view digits = in.takeWhile(isDigit);
  std::size_t number = 0;
  std::from_chars(digits.data(), digits.data() + digits.size(), number);
  return digits.empty() ? std::nullopt : std::optional(number);
}

// Bison's columns count bytes, with a tab stop at every eighth.
std::uint32_t offsetAt(const Source& source, std::size_t line, std::size_t column) {
  Cursor in(source.text(source.span()), source.span().begin);
  for (std::size_t i = 1; i < line && !in.atEnd(); ++i) in.skipPast("\n");
  for (std::size_t at = 1; !in.atEnd() && !in.sees("\n") && at < column;) {
    const std::uint32_t begin = in.offset();
    const bool isTab = in.sees("\t");
    in.advance(sequenceLength(in.peek()));
    at += isTab ? 8 - (at - 1) % 8 : savedBytesOf(source, in.spanFrom(begin)).size();
  }
  return in.offset();
}

// Bison's "3.1-5", "3.1-4.2" or "3.1", and Flex's "3".
Span takePlace(Cursor& in, const Source& source) {
  const std::optional<std::size_t> line = takeCount(in);
  if (!line) return startOf(source);
  if (!in.take(".")) return source.lineAround(offsetAt(source, *line, 1));
  const std::size_t column = takeCount(in).value_or(1);
  std::size_t last = in.take("-") ? takeCount(in).value_or(column) : column;
  const std::size_t lastLine =
      in.take(".") ? std::exchange(last, takeCount(in).value_or(1)) : *line;
  const std::uint32_t begin = offsetAt(source, *line, column);
  return {begin, std::max(begin, offsetAt(source, lastLine, last + 1))};
}

bool isOfNoInterest(std::string_view message) {
  // We explain conflicts ourselves.
  return std::ranges::any_of(
      std::initializer_list<std::string_view>{"m4 subprocess", "[-Wconflicts-", "rerun with",
                                              "Rerun with"},
      [&](std::string_view part) { return message.find(part) != std::string_view::npos; });
}

// Flex marks neither its errors nor all of its warnings, so only its exit status tells them apart.
void readMessages(const std::string& text, bool hasSucceeded, const Source& source,
                  ToolReport& report) {
  constexpr std::size_t kMostMessages = 200;
  Diagnostic* last = nullptr;
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line) && report.errors.size() < kMostMessages;) {
    if (line.empty() || isOfNoInterest(line)) continue;
    Cursor in(line, 0);
    if (in.rest().find(':') < line.size()) in.skipPast(":");
    const Span place = takePlace(in, source);
    // Before version 3.6, Bison only indents a note.
    const bool isIndented = in.takeWhile([](char it) { return it == ':' || it == ' '; }).size() > 2;
    const bool isWarning = in.take("warning: ") || in.take("warning, ") || hasSucceeded;
    if (in.take("note: ") || isIndented) {
      if (last != nullptr) last->notes.push_back({std::string(in.rest()), place});
    } else if (!isWarning || report.warnings.size() < kMostMessages) {
      in.take("error: ");
      last = &(isWarning ? report.warnings : report.errors)
                  .emplace_back(Diagnostic{ErrorKind::Syntax, std::string(in.rest()), place});
    }
  }
}

ToolReport reportOf(std::string_view tool, ProcessResult result, const Source& source) {
  currentPlace = startOf(source);
  const bool lacksMemory = result.reason == ProcessResult::Reason::Flood ||
                           result.err.find("memory exhausted") < result.err.size();
  if (result.reason == ProcessResult::Reason::Timeout || lacksMemory) {
    fail(limitReached(formatted("{} ran out of {} on this file; {} raises the limit", tool,
                                lacksMemory ? "memory" : "time",
                                lacksMemory ? "--max-memory" : "--timeout")));
  }
  ToolReport report{std::move(result.out)};
  readMessages(readLike(source, result.err),
               result.reason == ProcessResult::Reason::Exit && result.code == 0, source, report);
  if (result.reason == ProcessResult::Reason::Signal)
    report.errors.push_back(
        {ErrorKind::Syntax, formatted("it ended by signal {}", result.code), currentPlace});
  for (Diagnostic& error : report.errors)
    error.headline = formatted("{} refuses {}: {}", tool, source.name(), error.headline);
  if (result.reason == ProcessResult::Reason::Exit && result.code == kCannotRun) {
    report.errors.push_back(
        {ErrorKind::Syntax,
         formatted(
             "{} is not installed, or not on the PATH. On Debian or Ubuntu: sudo apt install {}",
             tool, boost::to_lower_copy(std::string(tool))),
         currentPlace});
  }
  return report;
}

// Bison writes the single byte of 'ñ' as '\361'.
std::string withCharactersAsWritten(const std::string& report, const Source& grammar) {
  std::set<char> bytes;
  for (const Saving::SingleByte& it : grammar.saving().singleBytes) bytes.insert(it.byte);
  std::string text = report;
  for (const char byte : bytes)
    text = replaced(text, formatted("'\\{:o}'", static_cast<unsigned char>(byte)),
                    std::string{'\'', byte, '\''});
  return readLike(grammar, text);
}

// The first version number after the mark, as in ToolReports.
int versionAfter(std::string_view mark, std::string_view text) {
  Cursor in(text, 0);
  in.skipPast(mark);
  const std::size_t major = takeCount(in).value_or(0);
  return static_cast<int>(100 * major + (in.take(".") ? takeCount(in).value_or(0) : 0));
}

// An old Bison refuses our options, which must not be blamed on the file.
void refuseOldBison(ToolReports& reports, const Source& grammar, const ToolOptions& options) {
  constexpr int kOldest = 300;
  int& version = reports.bisonVersion =
      versionAfter("<bison-xml-report version=\"", reports.bison.output);
  const std::vector<Diagnostic>& errors = reports.bison.errors;
  if (version == 0 && (errors.empty() || errors.front().span == startOf(grammar))) {
    runJobs(
        1, 1,
        [&](std::size_t) {
          return toolJob({"bison", "--version"}, {"", ".y"}, options);
        },
        [&](std::size_t, const ProcessResult& it) { version = versionAfter(") ", it.out); });
  }
  if (version == 0 || version >= kOldest) return;
  reports.bison = {
      {},
      {},
      {{ErrorKind::Syntax,
        formatted(
            "Bison {}.{} is too old: we need 3.0 or later. On macOS: brew install bison, and put "
            "it first on the PATH",
            version / 100, version % 100),
        startOf(grammar)}}};
}

}  // namespace

ToolReports runTools(const Source* grammar, const Source* scanner, const ToolOptions& options) {
  std::vector<Job> jobs;
  if (grammar != nullptr)
    jobs.push_back(
        toolJob(bisonCommand(options), {withStart(*grammar, options.start), ".y"}, options));
  // At preproc level 0, Flex writes what it would have given to m4.
  if (scanner != nullptr)
    jobs.push_back(toolJob({"flex", "--preproc=0", "--reject", "--noline", "--stdout"},
                           {withSafeOptions(savedBytesOf(*scanner, scanner->span())), ".l"},
                           options));
  std::vector<ProcessResult> results(jobs.size());
  runJobs(
      jobs.size(), 2, [&](std::size_t i) { return std::move(jobs[i]); },
      [&](std::size_t i, ProcessResult result) { results[i] = std::move(result); });
  ToolReports reports;
  if (grammar != nullptr) {
    reports.bison = reportOf("Bison", std::move(results.front()), *grammar);
    if (hasSingleBytes(*grammar))
      reports.bison.output = withCharactersAsWritten(reports.bison.output, *grammar);
    refuseOldBison(reports, *grammar, options);
  }
  if (scanner != nullptr) reports.flex = reportOf("Flex", std::move(results.back()), *scanner);
  return reports;
}

}  // namespace interpretar::lr
