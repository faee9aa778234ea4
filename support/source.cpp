#include "support/source.hpp"

#include <algorithm>
#include <array>
#include <ostream>
#include <utility>

#include "support/diagnostic.hpp"
#include "support/session_tables.hpp"
#include "support/unicode.hpp"

namespace interpretar {
namespace {

constexpr std::size_t kChunkBytes = 65536;
constexpr std::size_t kBlockBytes = 256;

}  // namespace

std::ostream& operator<<(std::ostream& out, Span span) {
  return out << span.begin << '-' << span.end;
}

Source::Source(std::string name, std::unique_ptr<ByteStream> stream)
    : name_(std::move(name)), stream_(std::move(stream)) {}

Source::Source(std::string_view bytes) {
  if (!bytes.empty()) append(bytes);
  append({});
}

Source& Source::add(Source source) {
  auto& sources = currentTables->sources;
  source.base_ = sources.empty() ? 0 : sources.back().span().end + 1;
  return sources.emplace_back(std::move(source));
}

Source& Source::fromText(std::string_view name, std::string_view bytes) {
  Source source(bytes);
  source.name_ = name;
  return add(std::move(source));
}

Source& Source::fromStream(std::string name, std::unique_ptr<ByteStream> stream) {
  return add(Source(std::move(name), std::move(stream)));
}

const Source& Source::containing(Span span) {
  const auto& sources = currentTables->sources;
  const auto next = std::ranges::upper_bound(sources, span.begin, {}, &Source::base_);
  if (next != sources.begin()) return *std::prev(next);
  static const Source kEmpty("<no source>", nullptr);
  return kEmpty;
}

bool Source::readMore(std::size_t wanted) {
  const std::size_t before = text_.size();
  while (stream_ && text_.size() == before) readChunk();
  // Flex rescans a token after each refill, so a huge token must arrive in few, growing pieces.
  while (stream_ && wanted > kChunkBytes && text_.size() - before < wanted && stream_->isReady()) {
    readChunk();
  }
  return text_.size() > before;
}

void Source::readChunk() {
  std::array<char, kChunkBytes> chunk;
  const std::size_t count = stream_->read(chunk);
  if (count == 0) stream_.reset();
  append({chunk.data(), count});
}

void Source::append(std::string_view bytes) {
  keepIfForeign(bytes);
  const std::size_t before = text_.size();
  decoder_.feed(bytes, text_);
  for (auto at = text_.find('\n', before); at != std::string::npos; at = text_.find('\n', at + 1)) {
    lineStarts_.push_back(at + 1);
  }
  auto& counts = charactersBeforeBlock_;
  while (counts.size() * kBlockBytes <= text_.size()) {
    const auto block =
        std::string_view(text_).substr((counts.size() - 1) * kBlockBytes, kBlockBytes);
    counts.push_back(counts.back() + countCharacters(block));
  }
  if (text_.size() > kMaxSourceBytes || decoder_.heldBack() > kMaxSourceBytes) {
    stream_.reset();
    currentPlace = {base_, base_};
    fail(
        limitReached(localised("the source text is longer than {} MiB",
                               "el texto del programa supera los {} MiB", kMaxSourceBytes >> 20U)));
  }
}

void Source::keepIfForeign(std::string_view bytes) {
  constexpr std::string_view kMark = "#reader";
  if (!foreignBytes_) return;
  const std::string_view missing = kMark.substr(std::min(foreignBytes_->size(), kMark.size()));
  if (missing.starts_with(bytes.substr(0, missing.size()))) {
    *foreignBytes_ += bytes;
  } else {
    foreignBytes_.reset();
  }
}

std::optional<std::string> Source::takeForeignBytes() {
  while (foreignBytes_ && stream_) readChunk();
  return std::exchange(foreignBytes_, std::nullopt);
}

void Source::replaceText(const std::vector<std::string>& runs,
                         const std::vector<std::string>& objects) {
  constexpr std::string_view kStandIn = "\uFFFC";
  Source replacement(name_, nullptr);
  replacement.base_ = base_;
  replacement.foreignBytes_.reset();
  *this = std::move(replacement);
  for (std::size_t i = 0; i < runs.size(); ++i) {
    if (!runs[i].empty()) append(runs[i]);
    if (i == objects.size()) break;
    const std::uint32_t before = span().end;
    append(kStandIn);
    const std::uint32_t end = span().end;
    if (end > before) objects_.push_back({{end - std::uint32_t{kStandIn.size()}, end}, objects[i]});
  }
  append({});
}

const Source::Object* Source::firstObjectIn(Span span) const {
  const auto found =
      std::partition_point(objects_.begin(), objects_.end(),
                           [&](const Object& each) { return each.span.begin < span.begin; });
  return found != objects_.end() && found->span.begin < span.end ? &*found : nullptr;
}

void Source::noteComment(Span span) {
  // A commented-out datum may hold comments of its own.
  while (!comments_.empty() && comments_.back().begin >= span.begin) comments_.pop_back();
  comments_.push_back(span);
}

// An offset outside the text, such as one of a scratch source, counts as its end.
std::size_t Source::indexOf(std::uint32_t offset) const {
  return std::min<std::size_t>(offset - base_, text_.size());
}

std::string_view Source::text(Span span) const {
  return std::string_view(text_).substr(indexOf(span.begin), span.end - span.begin);
}

std::size_t Source::lineIndex(std::uint32_t offset) const {
  return std::upper_bound(lineStarts_.begin(), lineStarts_.end(), indexOf(offset)) -
         lineStarts_.begin() - 1;
}

LineAndColumn Source::lineAndColumn(std::uint32_t offset) const {
  const auto charactersBefore = [&](std::size_t at) {
    return charactersBeforeBlock_[at / kBlockBytes] +
           countCharacters(std::string_view(text_).substr(at - at % kBlockBytes, at % kBlockBytes));
  };
  const std::size_t line = lineIndex(offset);
  return {line + 1, charactersBefore(indexOf(offset)) - charactersBefore(lineStarts_[line]) + 1};
}

Span Source::lineAround(std::uint32_t offset) const {
  const std::size_t line = lineIndex(offset);
  const bool isLast = line + 1 == lineStarts_.size();
  return {base_ + lineStarts_[line], isLast ? span().end : base_ + lineStarts_[line + 1] - 1};
}

std::string Source::summary(Span span, std::size_t limit) const {
  constexpr std::size_t kLongestCharacter = 4;
  auto comment = std::partition_point(comments_.begin(), comments_.end(),
                                      [&](Span other) { return other.begin < span.begin; });
  const std::size_t end = base_ + indexOf(span.end);
  std::string line;
  for (auto at = span.begin; at < end && line.size() <= (limit + 1) * kLongestCharacter;) {
    char byte = text_[indexOf(at)];
    if (comment != comments_.end() && comment->begin == at) {
      byte = ' ';
      at = (comment++)->end;
    } else {
      ++at;
    }
    if (static_cast<unsigned char>(byte) > ' ') {
      line += byte;
    } else if (!line.ends_with(' ')) {
      line += ' ';
    }
  }
  return abbreviate(line, limit);
}

std::string summarise(Span span, std::size_t limit) {
  return Source::containing(span).summary(span, limit);
}

}  // namespace interpretar
