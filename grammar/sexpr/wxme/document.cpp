#include "grammar/sexpr/wxme/document.hpp"

#include <algorithm>
#include <array>
#include <unordered_set>

#include "support/diagnostic.hpp"
#include "support/source.hpp"
#include "support/stack_guard.hpp"

namespace interpretar::wxme {
namespace {

// Older ones are binary.
constexpr auto kVersions = std::to_array<std::string_view>({"0108", "0109", "0110", "0111"});

// An editor's contents are a row of "snips", each of some class.
struct SnipClass {
  std::string name;
  std::int64_t version;
};

std::string describe(std::string_view className) {
  constexpr auto kKnown = std::to_array<std::pair<std::string_view, std::string_view>>({
      {"image", "an image"},
      {"pict", "a picture"},
      {"number", "a number box"},
      {"collapsed", "a collapsed S-expression"},
      {"xml", "an XML box"},
      {"scheme-snip", "a Racket box"},
      {"text-", "a text box"},
      {"wxmedia", "a text box"},
  });
  for (const auto& [part, description] : kKnown) {
    if (className.find(part) != std::string_view::npos) return std::string(description);
  }
  constexpr std::size_t kLongestName = 80;
  std::string name(className.substr(0, kLongestName));
  std::ranges::replace_if(
      name, [](unsigned char byte) { return byte < ' ' || byte > '~'; }, '?');
  return "an object of the class " + name;
}

class Reader {
 public:
  Reader(std::string_view file, std::size_t start, bool hasOpacity)
      : in_(file, start), hasOpacity_(hasOpacity) {}

  Document read() {
    for (std::size_t left = in_.index("the number of classes"); left > 0; --left) {
      classes_.push_back({name("a class's name"), in_.integer("a class's version")});
      in_.skipNumbers(1, "a class's flag");
    }
    for (std::size_t left = in_.index("the number of data classes"); left > 0; --left)
      dataClasses_.push_back(name("a data class's name"));
    return readEditor();
  }

 private:
  Document readEditor() {
    checkStack();
    skipExtensions();
    skipStyles();
    for (std::size_t left = in_.index("the number of class headers"); left > 0; --left) {
      in_.index("a class header's class", classes_.size());
      skipCounted("a class header");
    }
    Document document;
    for (std::size_t left = in_.index("the number of pieces"); left > 0; --left) readSnip(document);
    skipExtensions();
    return document;
  }

  void readSnip(Document& document) {
    const SnipClass& kind = classes_[in_.index("the class of a piece", classes_.size())];
    if (kind.name == "wxtext" || kind.name == "wxtab") {
      in_.skipNumbers(2, "the style of some text");
      document.runs.back() += readText(kind);
      return skipData();
    }
    if (kind.name == "wxmedia") {
      // Its style, its margins and sizes, and one more number for each later version.
      in_.skipNumbers(14 + std::clamp<std::int64_t>(kind.version, 1, 4), "the measures of a box");
      readEditor();
      skipData();
    } else {
      skipCounted("the contents of a box or an image");
    }
    if (kind.name.find("comment-snip") != std::string::npos) {
      document.runs.back() += ' ';
    } else {
      document.objects.push_back(describe(kind.name));
      document.runs.emplace_back();
    }
  }

  std::string readText(const SnipClass& kind) {
    constexpr std::int64_t kInUtf8 = 3;
    if (kind.name == "wxtext" && kind.version < kInUtf8) in_.refuse("text in UTF-8");
    std::string text = in_.string("some text");
    // A string may stand for an earlier one, so a small file can hold much text.
    textBytes_ += text.size();
    if (textBytes_ > kMaxSourceBytes)
      in_.refuse(formatted("at most {} MiB of text", kMaxSourceBytes >> 20U));
    return text;
  }

  void skipData() {
    while (const std::size_t number = in_.index("the data of a piece", dataClasses_.size() + 1))
      dataClasses_[number - 1] == "wxloc" ? in_.skipNumbers(2, "a place")
                                          : skipCounted("the data of a piece");
  }

  void skipExtensions() {
    for (std::size_t left = in_.index("the number of extensions"); left > 0; --left)
      skipCounted("an extension");
  }

  // Editors share a list of styles, which only the first of them spells out.
  void skipStyles() {
    constexpr std::size_t kMeasures = 28;  // size, weight, slant, colours and alignment
    constexpr std::size_t kOpacities = 4;
    if (!styleLists_.insert(in_.integer("a list of styles")).second) return;
    for (std::size_t left = in_.index("the number of styles"); left > 1; --left) {
      in_.skipNumbers(1, "a style");
      in_.string("a style's name");
      const bool joinsTwo = in_.integer("a style") != 0;
      in_.skipNumbers(1, "a style");
      if (joinsTwo) continue;
      in_.string("a font's name");
      in_.skipNumbers(kMeasures + (hasOpacity_ ? kOpacities : 0), "a style's measures");
    }
  }

  void skipCounted(std::string_view what) { in_.skipItems(in_.index(what), what); }

  std::string name(std::string_view what) {
    const std::string text = in_.string(what);
    return text.substr(0, text.find('\0'));
  }

  Stream in_;
  bool hasOpacity_;
  std::vector<SnipClass> classes_;
  std::vector<std::string> dataClasses_;
  std::unordered_set<std::int64_t> styleLists_;
  std::size_t textBytes_ = 0;
};

// Git on Windows takes the file for text, and gives all its lines that system's ends.
std::string withUnixLineEnds(std::string_view file) {
  std::string result;
  for (std::size_t i = 0; i < file.size(); ++i) {
    if (!file.substr(i).starts_with("\r\n")) result += file[i];
  }
  return result;
}

}  // namespace

Document unpack(std::string_view file) {
  constexpr std::string_view kTag = " ##";
  const std::string_view version = file.substr(kMark.size(), kVersions.front().size());
  if (std::ranges::find(kVersions, version) == kVersions.end())
    throw Damage{formatted("expected a version from {} to {}", kVersions.front(), kVersions.back()),
                 1};
  const std::size_t tag = kMark.size() + version.size();
  if (!file.substr(tag).starts_with(kTag)) throw Damage{"expected ## after the version", 1};
  const bool hasWindowsLines = file.substr(0, file.find('\n')).ends_with('\r');
  const std::string bytes = hasWindowsLines ? withUnixLineEnds(file) : std::string(file);
  return Reader(bytes, tag + kTag.size(), version >= "0111").read();
}

}  // namespace interpretar::wxme
