#include "support/symbol.hpp"

#include <unordered_map>
#include <vector>

#include "support/arena.hpp"

namespace interpretar {
namespace {

// Open addressing: with many names, the nodes of a standard map miss the cache at every step, and
// reading is then no longer linear in the length of the source.
class SymbolTable {
 public:
  std::uint32_t intern(std::string_view text) {
    if (text.empty()) return 0;
    if (2 * internedCount_ >= slots_.size()) grow();
    const auto hash = static_cast<std::uint32_t>(std::hash<std::string_view>()(text));
    Slot& slot =
        probe(hash, [&](Slot other) { return other.hash == hash && texts[other.id] == text; });
    if (slot.id == 0) {
      ++internedCount_;
      texts.push_back(storage_.keep(text));
      slot = {hash, static_cast<std::uint32_t>(texts.size() - 1)};
    }
    return slot.id;
  }

  std::vector<std::string_view> texts{""};

 private:
  struct Slot {
    std::uint32_t hash = 0;
    std::uint32_t id = 0;  // 0 in a free slot
  };

  template <class IsWanted>
  Slot& probe(std::size_t index, IsWanted isWanted) {
    for (;; ++index) {
      Slot& slot = slots_[index & (slots_.size() - 1)];
      if (slot.id == 0 || isWanted(slot)) return slot;
    }
  }

  void grow() {
    for (const Slot old : std::exchange(slots_, std::vector<Slot>(2 * slots_.size()))) {
      if (old.id != 0) probe(old.hash, [](Slot /*other*/) { return false; }) = old;
    }
  }

  Arena storage_;
  std::size_t internedCount_ = 0;
  std::vector<Slot> slots_ = std::vector<Slot>(512);
};

SymbolTable& table() {
  static SymbolTable symbols;
  return symbols;
}

}  // namespace

Symbol::Symbol(std::string_view text) : id_(table().intern(text)) {}

std::string_view Symbol::text() const { return table().texts[id_]; }

Symbol Symbol::renamed() const {
  table().texts.push_back(text());
  return fromId(table().texts.size() - 1);
}

std::optional<std::pair<Name, Name>> findRepeat(std::span<const Name> names) {
  std::unordered_map<Symbol, Name> seen;
  for (const Name& name : names) {
    const auto [first, isNew] = seen.emplace(name.symbol, name);
    if (!isNew) return std::pair(first->second, name);
  }
  return std::nullopt;
}

}  // namespace interpretar
