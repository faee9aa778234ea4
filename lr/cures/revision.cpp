#include "lr/cures/revision.hpp"

#include <algorithm>
#include <numeric>

namespace interpretar::lr {

Revision::Revision(const Source& original)
    : original_(original), text_(original.text(original.span())), origins_(text_.size()) {
  std::iota(origins_.begin(), origins_.end(), 0);
}

void Revision::apply(Edits edits, std::uint32_t base) {
  std::ranges::stable_sort(edits, {},
                           [](const Edit& it) { return std::pair(it.span.begin, it.span.end); });
  std::string text;
  std::vector<std::size_t> origins;
  std::size_t done = 0;
  const auto keepUpTo = [&](std::size_t end) {
    for (; done < end; ++done) {
      text += text_[done];
      origins.push_back(origins_[done]);
    }
  };
  for (const Edit& it : edits) {
    keepUpTo(it.span.begin - base);
    text += it.text;
    origins.resize(text.size(), kNew);
    done = it.span.end - base;
  }
  keepUpTo(text_.size());
  text_ = std::move(text);
  origins_ = std::move(origins);
}

Edits Revision::edits() const {
  const Span whole = original_.span();
  Edits all;
  Edit next = insertion(whole.begin, "");
  for (std::size_t i = 0; i <= text_.size(); ++i) {
    if (i < text_.size() && origins_[i] == kNew) {
      next.text += text_[i];
      continue;
    }
    const auto kept =
        static_cast<std::uint32_t>(i < text_.size() ? whole.begin + origins_[i] : whole.end);
    next.span.end = kept;
    if (next.span.begin < kept || !next.text.empty()) all.push_back(next);
    next = insertion(kept + 1, "");
  }
  return all;
}

std::vector<LineChange> Revision::lineChanges() const {
  const std::vector<std::string> old = linesIn(original_.text(original_.span()));
  std::vector<LineChange> changes;
  LineChange next{0};
  std::size_t line = 0;
  std::size_t oldStart = 0;
  const auto removeUpTo = [&](std::size_t origin) {
    for (; line < old.size() && oldStart + old[line].size() <= origin;
         oldStart += old[line++].size())
      next.removed.push_back(old[line]);
  };
  const auto finish = [&] {
    if (next.removed != next.added) changes.push_back(next);
  };
  std::size_t start = 0;
  for (const std::string& text : linesIn(text_)) {
    const std::size_t origin = origins_[(start += text.size()) - 1];  // of the line's end
    if (origin != kNew) removeUpTo(origin);
    if (origin == kNew || line == old.size() || old[line] != text) {
      next.added.push_back(text);
      continue;
    }
    finish();
    oldStart += old[line++].size();
    next = {line};
  }
  removeUpTo(kNew);
  finish();
  return changes;
}

std::vector<std::string> linesIn(std::string_view text) {
  std::vector<std::string> lines;
  for (; !text.empty(); text.remove_prefix(lines.back().size()))
    lines.emplace_back(text.substr(0, std::min(text.find('\n'), text.size() - 1) + 1));
  return lines;
}

}  // namespace interpretar::lr
