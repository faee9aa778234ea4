#include "support/decoder.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "support/unicode.hpp"

namespace interpretar {
namespace {

constexpr char32_t kControlZ = 0x1A;

char32_t fromWindows1252(char byte) {
  constexpr std::u32string_view kFrom80To9F = U"€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ";
  const auto code = static_cast<unsigned char>(byte);
  return code < 0xA0 ? kFrom80To9F[code - 0x80] : code;
}

}  // namespace

void Decoder::feed(std::string_view bytes, std::string& text) {
  const bool atEnd = bytes.empty();
  undecoded_ += bytes;
  std::string_view rest = undecoded_;
  if (encoding_ == Encoding::Unknown) rest.remove_prefix(detectEncoding(rest, atEnd));
  while (encoding_ != Encoding::Unknown && !rest.empty()) {
    const std::size_t used = encoding_ == Encoding::Utf8 ? decodeUtf8(rest, atEnd, text)
                                                         : decodeUtf16(rest, atEnd, text);
    if (used == 0) break;
    rest.remove_prefix(used);
  }
  undecoded_.erase(0, undecoded_.size() - rest.size());
  if (!atEnd) return;
  if (line_ == Line::Hash) text += '#';
  saving_.hasBareReturn = saving_.hasBareReturn || afterReturn_;
  saving_.endsInControlZ = !trailer_.empty();
}

std::size_t Decoder::detectEncoding(std::string_view bytes, bool atEnd) {
  constexpr std::array<std::pair<std::string_view, Encoding>, 3> kMarks{{
      {"\xEF\xBB\xBF", Encoding::Utf8},
      {"\xFF\xFE", Encoding::Utf16Little},
      {"\xFE\xFF", Encoding::Utf16Big},
  }};
  for (const auto& [mark, encoding] : kMarks) {
    if (bytes.starts_with(mark)) {
      encoding_ = encoding;
      (encoding == Encoding::Utf8 ? saving_.hasByteOrderMark : saving_.isUtf16) = true;
      return mark.size();
    }
    if (!atEnd && mark.starts_with(bytes)) return 0;
  }
  encoding_ = Encoding::Utf8;
  return 0;
}

std::size_t Decoder::decodeUtf8(std::string_view bytes, bool atEnd, std::string& text) {
  // Most text is ASCII, which needs no conversion.
  if (line_ == Line::Ordinary && !afterReturn_ && trailer_.empty()) {
    const auto needsCare = [](unsigned char byte) {
      return byte >= 0x80 || byte == '\r' || byte == kControlZ;
    };
    if (const std::size_t plain =
            std::find_if(bytes.begin(), bytes.end(), needsCare) - bytes.begin();
        plain > 0) {
      text += bytes.substr(0, plain);
      return plain;
    }
  }
  constexpr std::array<char32_t, 5> kSmallestOfLength{0, 0, 0x80, 0x800, 0x10000};
  const std::size_t length = sequenceLength(bytes.front());
  std::string_view sequence = bytes.substr(0, length);
  if (length > 0 && std::all_of(sequence.begin() + 1, sequence.end(), isContinuationByte)) {
    if (sequence.size() == length) {
      const char32_t character = takeCharacter(sequence);
      if ((character != kReplacementCharacter || bytes.starts_with("\uFFFD")) &&
          character >= kSmallestOfLength[length]) {
        emit(character, text);
        return length;
      }
    } else if (!atEnd) {
      return 0;
    }
  }
  emitSingleByte(bytes.front(), text);
  return 1;
}

std::size_t Decoder::decodeUtf16(std::string_view bytes, bool atEnd, std::string& text) {
  const auto unit = [&](std::size_t index) -> char32_t {
    const std::size_t high = encoding_ == Encoding::Utf16Big ? 0 : 1;
    return static_cast<unsigned char>(bytes[2 * index + high]) * 256U +
           static_cast<unsigned char>(bytes[2 * index + 1 - high]);
  };
  const bool startsPair = bytes.size() >= 2 && (unit(0) & 0xFC00U) == 0xD800U;
  if (bytes.size() < (startsPair ? 4 : 2)) {
    if (!atEnd) return 0;
    emit(bytes == "\x1A" ? kControlZ : kReplacementCharacter, text);
    return bytes.size();
  }
  if (startsPair && (unit(1) & 0xFC00U) == 0xDC00U) {
    emit(fromSurrogates(unit(0), unit(1)), text);
    return 4;
  }
  emit(isScalarValue(unit(0)) ? unit(0) : kReplacementCharacter, text);
  return 2;
}

void Decoder::emit(char32_t character, std::string& text) {
  if (std::exchange(afterReturn_, character == U'\r')) {
    if (character == U'\n') return;
    saving_.hasBareReturn = true;
  }
  if (character == U'\r') character = U'\n';
  if (line_ != Line::Ordinary && isPartOfShebang(character, text)) return;
  if (character == kControlZ || (character == U'\n' && !trailer_.empty())) {
    appendUtf8(trailer_, character);
    return;
  }
  if (!trailer_.empty()) text += std::exchange(trailer_, {});
  appendUtf8(text, character);
}

void Decoder::emitSingleByte(char byte, std::string& text) {
  const char32_t character = fromWindows1252(byte);
  emit(character, text);
  if (line_ == Line::Shebang) return;
  const std::size_t length = toUtf8({&character, 1}).size();
  const auto index = static_cast<std::uint32_t>(text.size() - length);
  saving_.singleBytes.push_back({index, static_cast<std::uint32_t>(index - widening_), byte});
  widening_ += length - 1;
}

// A "#!" first line becomes an empty one, so that the other lines keep their numbers.
bool Decoder::isPartOfShebang(char32_t character, std::string& text) {
  if (line_ == Line::Start && character == U'#') {
    line_ = Line::Hash;
  } else if (line_ == Line::Hash && character == U'!') {
    line_ = Line::Shebang;
    saving_.hasShebang = true;
  } else if (line_ != Line::Shebang || character == U'\n') {
    if (line_ == Line::Hash) text += '#';
    line_ = Line::Ordinary;
  }
  ++shebangLength_;
  return line_ != Line::Ordinary;
}

std::string decoded(std::string_view bytes) {
  std::string text;
  Decoder decoder;
  if (!bytes.empty()) decoder.feed(bytes, text);
  decoder.feed({}, text);
  return text;
}

std::string withSingleBytesDecoded(std::string_view bytes) {
  std::string text;
  while (!bytes.empty()) {
    const std::string_view before = bytes;
    const char32_t character = takeCharacter(bytes);
    const bool isSingle = character == kReplacementCharacter && bytes.size() + 1 == before.size();
    appendUtf8(text, isSingle ? fromWindows1252(before.front()) : character);
  }
  return text;
}

}  // namespace interpretar
