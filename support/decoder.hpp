#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace interpretar {

// Turns a file, however it was saved, into valid UTF-8 with "\n" line ends. It takes chunks of any
// size, and holds back only the bytes that it cannot decode yet. So it never waits for more from an
// open pipe.
class Decoder {
 public:
  // Appends to `text` what `bytes` complete. Empty `bytes` mean the end of the input.
  void feed(std::string_view bytes, std::string& text);

  // How much has been read without becoming text.
  std::size_t heldBack() const { return shebangLength_ + trailer_.size(); }

 private:
  enum class Encoding { Unknown, Utf8, Utf16Little, Utf16Big };
  enum class Line { Start, Hash, Shebang, Ordinary };

  // These three return how many bytes they used; the decoders use none if they need more.
  std::size_t detectEncoding(std::string_view bytes, bool atEnd);
  std::size_t decodeUtf8(std::string_view bytes, bool atEnd, std::string& text);
  std::size_t decodeUtf16(std::string_view bytes, bool atEnd, std::string& text);
  void emit(char32_t character, std::string& text);
  bool isPartOfShebang(char32_t character, std::string& text);

  Encoding encoding_ = Encoding::Unknown;
  Line line_ = Line::Start;
  std::size_t shebangLength_ = 0;
  bool afterReturn_ = false;
  std::string undecoded_;
  std::string trailer_;  // a Ctrl-Z and the line ends after it: dropped if nothing follows
};

// The text of a whole file.
std::string decoded(std::string_view bytes);

}  // namespace interpretar
