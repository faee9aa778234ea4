#include "engine/learner/comparison_session.hpp"

#include "eval/runtime/limits/limits.hpp"

namespace interpretar::engine {

ComparisonSession::ComparisonSession(GrammarFiles reference, GrammarSettings settings)
    : reference_(std::move(reference)), settings_(std::move(settings)) {}

std::vector<Message> ComparisonSession::loadReference() {
  return load(reference_, settings_.toolOptions());
}

std::vector<Message> ComparisonSession::loadOther(GrammarFiles::File grammar,
                                                  const std::optional<lr::CodeAccess>& ownFiles) {
  lr::ToolOptions tools = settings_.toolOptions();
  tools.notation = lr::Notation::Unknown;
  return load({std::move(grammar), {}, {}, ownFiles.value_or(reference_.code)}, tools);
}

std::vector<Message> ComparisonSession::savingFaults() const {
  std::vector<Message> faults = projects_.back().savingFaults();
  if (const Source* shared = projects_.front().scannerText;
      shared != nullptr && projects_.size() > 1)
    std::erase_if(faults, [&](const Message& it) { return it.place.file == shared->name(); });
  return faults;
}

std::optional<GrammarFiles::File> ComparisonSession::scannerFor(const GrammarFiles& files,
                                                                lr::Notation notation) const {
  const GrammarFiles::File& grammar = files.grammar;
  if (notation == lr::Notation::Unknown)
    notation = lr::notationOf(Source::fromText(grammar.name, grammar.bytes));
  if (notation != lr::Notation::Bison || !files.code.list) return std::nullopt;
  const std::filesystem::path path(grammar.name);
  std::vector<std::string> names = files.code.list(path.parent_path());
  std::erase_if(names,
                [](const std::string& it) { return !isScannersName(it) || it.starts_with('.'); });
  std::ranges::sort(names);
  auto found = std::ranges::find(
      names, path.stem(), [](const std::string& it) { return std::filesystem::path(it).stem(); });
  if (names.size() == 1 && !projects_.empty()) found = names.begin();
  const std::string name = found != names.end() ? (path.parent_path() / *found).string() : "";
  const std::optional<std::string> bytes =
      name.empty() ? std::nullopt : files.code.read(name, kMaxSourceBytes);
  return bytes ? std::optional<GrammarFiles::File>({name, *bytes}) : std::nullopt;
}

std::vector<Message> ComparisonSession::load(GrammarFiles files, lr::ToolOptions tools) {
  if (!files.scanner) files.scanner = scannerFor(files, tools.notation);
  LoadedProject& it = projects_.emplace_back(files, std::move(tools));
  std::vector<Message> errors;
  const auto limit = rt::runWithinLimits({settings_.timeout}, [&] {
    it.load();
    for (const Diagnostic& error : it.project->errors) errors.push_back(messageAboutFile(error));
    if (!errors.empty()) return;
    const lr::ProjectParser& parser = *it.project->parser;
    if (parser.file.glr && parser.grammar.hasConflicts())
      errors.push_back(messageOf(
          {ErrorKind::Syntax,
           formatted("We cannot follow {}: we do not compare GLR parsers", files.grammar.name),
           *parser.file.glr}));
    if (it.project->scanner) it.actions();
  });
  if (limit) errors.push_back(messageAboutFile(*limit));
  return errors;
}

boost::variant2::variant<lr::Comparison, Message> ComparisonSession::compareWith(
    std::size_t other, std::size_t count, std::uint64_t seed) {
  const auto sideOf = [](LoadedProject& it) {
    return lr::Side{*it.project, it.project->scanner ? it.actions() : nullptr};
  };
  lr::Comparison result;
  currentPlace = lr::startOf(projects_[other + 1].grammarText);
  const auto limit = rt::runWithinLimits({settings_.timeout}, [&] {
    result = lr::compare({sideOf(projects_[0]), sideOf(projects_[other + 1])}, count, seed);
  });
  if (limit) return messageAboutFile(*limit);
  return result;
}

}  // namespace interpretar::engine
