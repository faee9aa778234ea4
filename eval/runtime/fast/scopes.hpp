#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "eval/runtime/fast/liveness.hpp"
#include "support/arena.hpp"

namespace interpretar::rt {

// What a variable's place holds: its value itself, or something that leads to it.
enum class Holder : std::uint8_t { None, Cell, Thunk, DynamicScope };

struct Binding {
  Symbol name;
  Holder holder = Holder::None;
  bool isUsed = false;
  Value constant = {};                 // if assigned, the variable has no place
  const Function* function = nullptr;  // if it is known to hold a closure of this function
  Place place = {};                    // in the innermost open function that has it
  std::uint32_t functionDepth = 0;     // of that function
  std::uint32_t age = 0;               // how many bindings were made before it
  Binding* previous = nullptr;
  Binding* hidden = nullptr;  // the outer binding of the same name
};

// Lexical scope at resolve time. It gives variables their slots, and closures their captures.
class Scopes {
 public:
  explicit Scopes(Arena& arena) : arena_(arena), functions_(1) {}

  // The bindings and slots that are made during this object's life end with it.
  class Block {
   public:
    explicit Block(Scopes& scopes)
        : scopes_(scopes),
          newest_(scopes.newest_),
          nextSlot_(scopes.functions_.back().nextSlot),
          functionCount_(scopes.functions_.size()) {}
    Block(const Block&) = delete;
    Block& operator=(const Block&) = delete;
    ~Block();

    // Frees the slots for reuse at once, where nothing turned out to need them.
    void reuseSlots() { scopes_.functions_[functionCount_ - 1].nextSlot = nextSlot_; }

   private:
    Scopes& scopes_;
    Binding* newest_;
    std::uint32_t nextSlot_;
    std::size_t functionCount_;
  };

  // The new function has its closure and its arguments in slots 0 to arity.
  void openFunction(std::uint32_t arity);
  void closeFunction(Function& function);

  std::uint32_t newSlot();
  // Slots for a callee's header and closure. Gives the offset of its frame.
  std::uint32_t newFrame();
  std::uint32_t nextSlot() const { return functions_.back().nextSlot; }
  Liveness& liveness() { return functions_.back().liveness; }

  Binding& declare(Symbol name, std::uint32_t slot, Holder holder = Holder::None);
  Binding& declareConstant(Symbol name, Value value, Holder holder = Holder::None);

  Binding* find(Symbol name) const;
  // Returns its place in the current function, which captures it if necessary.
  Place locate(Binding& binding);

  const Binding* newest() const { return newest_; }
  std::uint32_t functionDepth() const { return functions_.size() - 1; }
  std::uint32_t bindingsMade() const { return bindingsMade_; }

 private:
  struct OpenFunction {
    std::uint32_t nextSlot = 1;
    std::uint32_t frameSize = 1;
    std::vector<std::pair<Binding*, Place>> captures = {};
    Liveness liveness = {};
  };

  Arena& arena_;
  std::vector<OpenFunction> functions_;
  std::unordered_map<Symbol, Binding*> visible_;
  Binding* newest_ = nullptr;
  std::uint32_t bindingsMade_ = 0;
};

// The names in scope where `newest` was the newest binding.
std::vector<Symbol> namesFrom(const Binding* newest);

}  // namespace interpretar::rt
