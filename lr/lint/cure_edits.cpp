#include "lr/lint/cure_edits.hpp"

#include <algorithm>

#include "lr/readers/cursor.hpp"

namespace interpretar::lr {
namespace {

Edit insertion(std::uint32_t offset, std::string text) {
  return {{offset, offset}, std::move(text)};
}

// A symbol may be followed by a name for its value, as in expr[left].
std::uint32_t endOfSymbols(const ProjectParser& parser, int rule) {
  const std::uint32_t end = parser.places[rule].end;
  Cursor in(parser.source.text({end, parser.source.span().end}), end);
  in.takeWhile(isBlank);
  if (!in.sees("[")) return end;
  in.skipPast("]");
  return in.offset();
}

// In the order of the file.
std::vector<Edit> editsFor(const Cure& cure, const ProjectParser& parser) {
  const std::uint32_t separator = parser.file.rulesStart;
  std::string lines = parser.source.lineAround(separator).begin == separator ? "" : "\n";
  for (const std::string& line : cure.declarations) lines += line + '\n';
  std::vector<Edit> edits{insertion(separator, lines + '\n')};
  for (const auto& [rule, token] : cure.rulePrecedences)
    edits.push_back(insertion(endOfSymbols(parser, rule), " %prec " + token));
  std::ranges::sort(edits, {}, [](const Edit& it) { return it.span.begin; });
  return edits;
}

std::string edited(const Source& source, std::span<const Edit> edits) {
  std::string text;
  std::uint32_t copied = source.span().begin;
  for (const Edit& edit : edits) {
    text += source.text({copied, edit.span.begin});
    text += edit.text;
    copied = edit.span.end;
  }
  return text += source.text({copied, source.span().end});
}

}  // namespace

std::vector<Edit> tryCure(const Cure& cure, const ConflictGroup& group, const Project& project,
                          const ToolOptions& tools) {
  if (cure.declarations.empty() || !cure.standsAlone) return {};
  const ProjectParser& parser = *project.parser;
  std::vector<Edit> edits = editsFor(cure, parser);
  ToolReport report = runTools(Source(edited(parser.source, edits)), nullptr, tools).bison;
  const auto warnings = std::ranges::count_if(project.warnings, [&](const Diagnostic& it) {
    return &Source::containing(it.span) == &parser.source;
  });
  if (!report.errors.empty() || std::ssize(report.warnings) > warnings) return {};
  const std::optional<Grammar> cured = readBisonReport(std::move(report.output));
  if (!cured ||
      conflictsOf(*cured).size() + group.members.size() > conflictsOf(parser.grammar).size())
    return {};
  return edits;
}

}  // namespace interpretar::lr
