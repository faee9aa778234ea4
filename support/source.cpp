#include "support/source.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstring>
#include <deque>
#include <ostream>
#include <utility>

#include "support/diagnostic.hpp"
#include "support/unicode.hpp"

namespace interpretar {
namespace {

constexpr std::size_t kChunkBytes = 65536;
constexpr std::size_t kBlockBytes = 256;
constexpr int kWaitForMoreMilliseconds = 50;

std::deque<Source>& allSources() {
  static std::deque<Source> sources;
  return sources;
}

bool becomesReadable(int descriptor, int milliseconds) {
  pollfd request{descriptor, POLLIN, 0};
  return poll(&request, 1, milliseconds) > 0;
}

}  // namespace

std::ostream& operator<<(std::ostream& out, Span span) {
  return out << span.begin << '-' << span.end;
}

FileError::FileError(Action action, std::string_view name, int errorNumber)
    : std::runtime_error(formatted("{} {}: {}",
                                   action == Action::Read
                                       ? localised("cannot read", "no se puede leer")
                                       : localised("cannot write", "no se puede escribir"),
                                   withVisibleControls(name), std::strerror(errorNumber))) {}

Source::Source(std::string name, int descriptor)
    : name_(std::move(name)), descriptor_(descriptor) {}

Source::Source(std::string_view bytes) {
  if (!bytes.empty()) append(bytes);
  append({});
}

Source& Source::add(Source source) {
  auto& sources = allSources();
  source.base_ = sources.empty() ? 0 : sources.back().span().end + 1;
  return sources.emplace_back(std::move(source));
}

Source& Source::fromText(std::string name, std::string_view bytes) {
  Source source(bytes);
  source.name_ = std::move(name);
  return add(std::move(source));
}

Source& Source::fromFile(const std::string& path) {
  const int descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) throw FileError(FileError::Action::Read, path, errno);
  return add(Source(path, descriptor));
}

Source& Source::fromStandardInput() { return add(Source("<stdin>", STDIN_FILENO)); }

const Source& Source::containing(Span span) {
  const auto& sources = allSources();
  return *std::prev(std::partition_point(sources.begin(), sources.end(), [&](const Source& source) {
    return source.base_ <= span.begin;
  }));
}

bool Source::readMore(std::size_t wanted) {
  const std::size_t before = text_.size();
  while (descriptor_ >= 0 && text_.size() == before) readChunk();
  // Flex rescans a token after each refill, so a huge token must arrive in few, growing pieces.
  while (descriptor_ >= 0 && wanted > kChunkBytes && text_.size() - before < wanted &&
         becomesReadable(descriptor_, kWaitForMoreMilliseconds)) {
    readChunk();
  }
  return text_.size() > before;
}

void Source::readChunk() {
  std::array<char, kChunkBytes> chunk;
  const ssize_t count = read(descriptor_, chunk.data(), chunk.size());
  if (count < 0) {
    if (errno != EAGAIN && errno != EINTR) throw FileError(FileError::Action::Read, name_, errno);
    becomesReadable(descriptor_, -1);
    return;
  }
  if (count == 0) {
    if (descriptor_ != STDIN_FILENO) close(descriptor_);
    descriptor_ = -1;
  }
  append({chunk.data(), static_cast<std::size_t>(count)});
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
    descriptor_ = -1;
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
  while (foreignBytes_ && descriptor_ >= 0) readChunk();
  return std::exchange(foreignBytes_, std::nullopt);
}

void Source::replaceText(const std::vector<std::string>& runs,
                         const std::vector<std::string>& objects) {
  constexpr std::string_view kStandIn = "\uFFFC";
  Source replacement(name_, -1);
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

std::string_view Source::text(Span span) const {
  return std::string_view(text_).substr(span.begin - base_, span.end - span.begin);
}

std::size_t Source::lineIndex(std::uint32_t offset) const {
  return std::upper_bound(lineStarts_.begin(), lineStarts_.end(), offset - base_) -
         lineStarts_.begin() - 1;
}

LineAndColumn Source::lineAndColumn(std::uint32_t offset) const {
  const auto charactersBefore = [&](std::size_t at) {
    return charactersBeforeBlock_[at / kBlockBytes] +
           countCharacters(std::string_view(text_).substr(at - at % kBlockBytes, at % kBlockBytes));
  };
  const std::size_t line = lineIndex(offset);
  return {line + 1, charactersBefore(offset - base_) - charactersBefore(lineStarts_[line]) + 1};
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
  std::string line;
  for (auto at = span.begin; at < span.end && line.size() <= (limit + 1) * kLongestCharacter;) {
    char byte = text_[at - base_];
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
