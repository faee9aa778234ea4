#pragma once

// DrRacket's WXME format, in which it saves a file that has ever held a comment box or an image.

#include <string>
#include <string_view>
#include <vector>

#include "grammar/sexpr/wxme/stream.hpp"

namespace interpretar::wxme {

constexpr std::string_view kMark = R"(#reader(lib"read.ss""wxme")WXME)";

// An object stands between each two runs of text. A comment box is a blank in the text.
struct Document {
  std::vector<std::string> runs{""};
  std::vector<std::string> objects;  // as "an image"
};

// `file` starts with the mark. Throws Damage.
Document unpack(std::string_view file);

}  // namespace interpretar::wxme
