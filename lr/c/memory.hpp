#pragma once

// Values, as far as we can know them without running anything.

#include <boost/variant2/variant.hpp>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "lr/c/syntax.hpp"

namespace interpretar::lr::c {

struct Unknown {
  bool operator==(const Unknown&) const = default;
};

struct Cells;

// A struct is a pointer to its fields.
struct Pointer {
  std::shared_ptr<Cells> cells;
  long index = 0;

  bool operator==(const Pointer&) const = default;
};

using Value = boost::variant2::variant<Unknown, long, Pointer>;

// A variable, an array or a string.
struct Cells {
  std::vector<Value> values = {};
  Value rest = {};  // the value of every later cell
  Holding holding = Holding::Anything;
};

std::optional<long> numberIn(const Value& value);
const Pointer* pointerIn(const Value& value);
std::optional<bool> truthOf(const Value& value);
Value fromTruth(bool truth);

Pointer pointTo(Cells cells);
Pointer newString(std::string_view text);
// Returns nothing unless the whole string is known.
std::optional<std::string> stringAt(const Value& value);

Value load(const Value& pointer);
Value converted(const Value& value, Holding holding);
// C's binary operators, except those that may skip an operand.
Value operate(std::string_view sign, const Value& left, const Value& right);

// Makes changes that can be undone.
class Memory {
 public:
  struct Change {
    Pointer place;
    Value old;
    std::shared_ptr<Cells> allOld = {};  // if all of them changed
  };

  // Where `pointer` is not known, nothing happens.
  void store(const Value& pointer, const Value& value);
  // Makes all the cells around it unknown.
  void forget(const Value& pointer);

  const std::vector<Change>& changes() const { return changes_; }
  void undo();
  void keep() { changes_.clear(); }

 private:
  std::vector<Change> changes_;
};

}  // namespace interpretar::lr::c
