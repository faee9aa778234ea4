#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace interpretar {

// How a file's bytes differ from its text, apart from Windows' line ends.
struct Saving {
  // A character that is not ASCII and was one byte, as in Latin-1.
  struct SingleByte {
    std::uint32_t index;       // in the text
    std::uint32_t savedIndex;  // in the text with each such character as its byte
    char byte;
  };

  bool hasByteOrderMark = false;
  bool isUtf16 = false;
  bool hasShebang = false;
  bool hasBareReturn = false;
  bool endsInControlZ = false;
  std::vector<SingleByte> singleBytes = {};
};

// Turns a file, however it was saved, into valid UTF-8 with "\n" line ends. It takes chunks of any
// size, and holds back only the bytes that it cannot decode yet. So it never waits for more from an
// open pipe.
class Decoder {
 public:
  // Appends to `text` what `bytes` complete. Empty `bytes` mean the end of the input.
  void feed(std::string_view bytes, std::string& text);

  // How much has been read without becoming text.
  std::size_t heldBack() const { return shebangLength_ + trailer_.size(); }
  const Saving& saving() const { return saving_; }

 private:
  enum class Encoding { Unknown, Utf8, Utf16Little, Utf16Big };
  enum class Line { Start, Hash, Shebang, Ordinary };

  // These three return how many bytes they used; the decoders use none if they need more.
  std::size_t detectEncoding(std::string_view bytes, bool atEnd);
  std::size_t decodeUtf8(std::string_view bytes, bool atEnd, std::string& text);
  std::size_t decodeUtf16(std::string_view bytes, bool atEnd, std::string& text);
  void emit(char32_t character, std::string& text);
  void emitSingleByte(char byte, std::string& text);
  bool isPartOfShebang(char32_t character, std::string& text);

  Encoding encoding_ = Encoding::Unknown;
  Saving saving_;
  std::size_t widening_ = 0;  // how much longer the single bytes have made the text
  Line line_ = Line::Start;
  std::size_t shebangLength_ = 0;
  bool afterReturn_ = false;
  std::string undecoded_;
  std::string trailer_;  // a Ctrl-Z and the line ends after it: dropped if nothing follows
};

// The text of a whole file.
std::string decoded(std::string_view bytes);
// For a piece of a file: only the bytes that are not UTF-8 change.
std::string withSingleBytesDecoded(std::string_view bytes);

}  // namespace interpretar
