#include "support/symbol_table.hpp"

#include <functional>
#include <utility>

namespace interpretar {

template <class IsWanted>
SymbolTable::Slot& SymbolTable::probe(std::size_t index, IsWanted isWanted) {
  for (;; ++index) {
    Slot& slot = slots_[index & (slots_.size() - 1)];
    if (slot.id == 0 || isWanted(slot)) return slot;
  }
}

std::uint32_t SymbolTable::intern(std::string_view text) {
  if (text.empty()) return 0;
  if (2 * internedCount_ >= slots_.size()) grow();
  const auto hash = static_cast<std::uint32_t>(std::hash<std::string_view>()(text));
  Slot& slot =
      probe(hash, [&](Slot other) { return other.hash == hash && texts_[other.id] == text; });
  if (slot.id == 0) {
    ++internedCount_;
    texts_.push_back(storage_.keep(text));
    slot = {hash, static_cast<std::uint32_t>(texts_.size() - 1)};
  }
  return slot.id;
}

std::uint32_t SymbolTable::duplicate(std::uint32_t id) {
  texts_.push_back(textOf(id));
  return texts_.size() - 1;
}

void SymbolTable::grow() {
  for (const Slot old : std::exchange(slots_, std::vector<Slot>(2 * slots_.size()))) {
    if (old.id != 0) probe(old.hash, [](Slot /*other*/) { return false; }) = old;
  }
}

}  // namespace interpretar
