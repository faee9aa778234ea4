#include "engine/learner/loaded_project.hpp"

#include <boost/algorithm/string/case_conv.hpp>

#include "lr/readers/saved_bytes.hpp"

namespace interpretar::engine {

LoadedProject::LoadedProject(const GrammarFiles& files, lr::ToolOptions options)
    : grammarText(Source::fromText(files.grammar.name, files.grammar.bytes)),
      scannerText(files.scanner ? &Source::fromText(files.scanner->name, files.scanner->bytes)
                                : nullptr),
      tools(std::move(options)),
      code_(files.code) {
  tools.findFile = [this](const std::string& path) { return findFile(path); };
}

void LoadedProject::load() {
  currentPlace = lr::startOf(grammarText);
  project.emplace(&grammarText, scannerText, tools);
  // An edited copy has no name, and must be read in the same way.
  if (project->parser) tools.notation = project->parser->file.notation;
}

std::vector<Message> LoadedProject::savingFaults() const {
  std::vector<Message> all;
  for (const Source* file : {&grammarText, scannerText}) {
    if (file == nullptr) continue;
    for (const Diagnostic& it : findSavingFaults(*file, tools.notation, file == scannerText))
      all.push_back(messageAboutFile(it));
  }
  return all;
}

const lr::Actions* LoadedProject::actions() {
  if (!actions_ && tools.notation == lr::Notation::Bison)
    actions_.emplace(*project, codeFiles_.emplace(*project, code_));
  return actions_ ? &*actions_ : nullptr;
}

const Source* LoadedProject::findFile(const std::string& path) {
  constexpr std::size_t kLongestImport = std::size_t{1} << 20U;
  const std::string name =
      (std::filesystem::path(grammarText.name()).parent_path() / path).string();
  if (name == grammarText.name() || !code_.read) return nullptr;
  const auto [entry, isNew] = imports_.try_emplace(name);
  if (const auto bytes = isNew ? code_.read(name, kLongestImport) : std::nullopt)
    entry->second = &Source::fromText(name, *bytes);
  return entry->second;
}

bool isScannersName(const std::string& path) {
  return lr::c::isOneOf(boost::to_lower_copy(std::filesystem::path(path).extension().string()),
                        {".l", ".ll", ".lex", ".flex", ".lpp"});
}

Message messageAboutFile(const Diagnostic& diagnostic) {
  Message message = messageOf(diagnostic);
  if (diagnostic.span == lr::startOf(Source::containing(diagnostic.span)))
    message.place = {message.place.file};
  return message;
}

}  // namespace interpretar::engine
