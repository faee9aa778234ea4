#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "support/byte_stream.hpp"
#include "support/decoder.hpp"
#include "support/span.hpp"

namespace interpretar {

// Far more than any program written by hand, and small enough for offsets of 32 bits.
constexpr std::size_t kMaxSourceBytes = std::size_t{64} << 20U;

// Both count from 1; the column counts characters.
struct LineAndColumn {
  std::size_t line = 1;
  std::size_t column = 1;
};

// The decoded text of one input. It is read on demand, so programs in a pipe are answered in turn.
class Source {
 public:
  // These sources last as long as the session: a closure may report an error long after its text
  // was read. The name is only shown in messages.
  static Source& fromText(std::string_view name, std::string_view bytes);
  static Source& fromStream(std::string name, std::unique_ptr<ByteStream> stream);
  // The source in which the span begins. If the session has none yet, it is an empty one.
  static const Source& containing(Span span);

  // A scratch source, which containing() does not know of.
  explicit Source(std::string_view bytes);

  // Waits for more input, then takes up to `wanted` bytes if they are ready. False at the end.
  bool readMore(std::size_t wanted);
  void noteComment(Span span);
  // Those that a scanner has passed, in order.
  const std::vector<Span>& comments() const { return comments_; }

  // A file that starts with `#reader` is in some other format. This reads the rest of such a file,
  // and gives all its bytes as they were saved.
  std::optional<std::string> takeForeignBytes();

  // An image or a similar object inside the text. It takes one column.
  struct Object {
    Span span;
    std::string name;
  };
  // Replaces the text of such a file by its contents: runs of text, with an object between each
  // two.
  void replaceText(const std::vector<std::string>& runs, const std::vector<std::string>& objects);
  const Object* firstObjectIn(Span span) const;

  bool isScratch() const { return name_.empty(); }
  const std::string& name() const { return name_; }
  Span span() const { return {base_, static_cast<std::uint32_t>(base_ + text_.size())}; }
  std::string_view text(Span span) const;
  LineAndColumn lineAndColumn(std::uint32_t offset) const;
  Span lineAround(std::uint32_t offset) const;

  const Saving& saving() const { return decoder_.saving(); }

  // The text on one line, without comments, cut after `limit` characters.
  std::string summary(Span span, std::size_t limit) const;

 private:
  Source(std::string name, std::unique_ptr<ByteStream> stream);
  static Source& add(Source source);
  void append(std::string_view bytes);
  void keepIfForeign(std::string_view bytes);
  void readChunk();
  std::size_t indexOf(std::uint32_t offset) const;
  std::size_t lineIndex(std::uint32_t offset) const;

  std::string name_;
  std::unique_ptr<ByteStream> stream_;  // null once everything has been read
  std::uint32_t base_ = 0;
  Decoder decoder_;
  std::string text_;
  std::vector<std::uint32_t> lineStarts_{0};
  std::vector<std::uint32_t> charactersBeforeBlock_{0};  // keeps columns cheap on a huge line
  std::vector<Span> comments_;
  std::optional<std::string> foreignBytes_ = "";  // kept while it may be such a file
  std::vector<Object> objects_;
};

// How views and messages quote an expression.
std::string summarise(Span span, std::size_t limit = 60);

}  // namespace interpretar
