#include "lr/project/code_files.hpp"

#include "lr/c/tokens.hpp"

namespace interpretar::lr {
namespace {

constexpr std::size_t kLongestFile = 1 << 20;
constexpr std::size_t kMostFiles = 200;

bool isSource(const std::filesystem::path& path) {
  return c::isOneOf(path.extension().string(), {".c", ".cpp", ".cc", ".cxx"});
}

bool isHeader(const std::filesystem::path& path) {
  const std::string ending = path.extension().string();
  return ending.starts_with(".h") || ending == ".def" || ending == ".inc";
}

}  // namespace

CodeFiles::CodeFiles(const Project& project, CodeAccess access)
    : access_(std::move(access)), grammar_(project.parser->source.name()) {
  folders_.insert(grammar_.parent_path());
  if (project.scanner) folders_.insert(Path(project.scanner->source.name()).parent_path());
}

CodeFiles::File& CodeFiles::read(const Path& path) {
  const auto [entry, isNew] = files_.try_emplace(path.lexically_normal());
  File& file = entry->second;
  if (!isNew) return file;
  const std::string name = path.filename().string();
  file.isGenerated = name.find(".tab.") < name.size() || name.find(".yy.") < name.size();
  if (file.isGenerated || !access_.read || count_ == kMostFiles ||
      !(isSource(path) || isHeader(path)))
    return file;
  const std::optional<std::string> bytes = access_.read(entry->first.string(), kLongestFile);
  if (!bytes) return file;
  ++count_;
  file.isGenerated = bytes->find("made by GNU Bison") != std::string::npos ||
                     bytes->find("YY_FLEX_MAJOR_VERSION") != std::string::npos;
  if (!file.isGenerated) file.text = Source::fromText(entry->first.string(), *bytes).span();
  return file;
}

std::optional<Span> CodeFiles::header(const std::string& name, Span place) {
  const Path own = Path(Source::containing(place).name()).parent_path();
  const Path main = grammar_.parent_path();
  for (const Path& folder : {own, main, main / "include", main / ".." / "include"}) {
    File& file = read(folder / name);
    file.isIncluded = true;
    if (file.text || file.isGenerated) return file.text;
  }
  return std::nullopt;
}

bool CodeFiles::includesGeneratedSource(Span code) {
  const c::Tokens tokens = c::tokenise(Source::containing(code).text(code), code.begin);
  for (std::size_t i = 1; i < tokens.size(); ++i) {
    if (!tokens[i - 1].is("include") || tokens[i].kind != c::Token::Kind::Text) continue;
    const std::string name = c::contentsOf(tokens[i].text);
    if (isSource(name) && !header(name, tokens[i].span)) return true;
  }
  return false;
}

std::vector<Span> CodeFiles::sources() {
  std::set<Path> paths;
  for (const auto& [path, file] : files_) {
    if (!file.text || !isHeader(path)) continue;
    for (const char* ending : {".c", ".cpp", ".cc"}) {
      const Path source = Path(path).replace_extension(ending);
      paths.insert(
          {source, (path.parent_path() / ".." / "src" / source.filename()).lexically_normal()});
    }
  }
  for (const Path& folder : access_.list ? folders_ : std::set<Path>()) {
    for (const std::string& name : access_.list(folder.string())) {
      if (isSource(name)) paths.insert((folder / name).lexically_normal());
    }
  }
  std::vector<Span> found;
  for (const Path& path : paths) {
    const File& file = read(path);
    if (file.text && !file.isIncluded) found.push_back(*file.text);
  }
  return found;
}

}  // namespace interpretar::lr
