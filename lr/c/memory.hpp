#pragma once

// Values, as far as we can know them without running anything.

#include <boost/variant2/variant.hpp>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "lr/c/text.hpp"
#include "lr/c/types.hpp"

namespace interpretar::lr::c {

struct Unknown {
  bool operator==(const Unknown&) const = default;
};

// All that C promises of a result of strcmp or isalpha. We know as little of what malloc gives.
struct NotZero {
  long sign = 1;

  bool operator==(const NotZero&) const = default;
};

struct Object;

struct Pointer {
  std::shared_ptr<Object> object;
  long cell = 0;

  bool operator==(const Pointer&) const = default;
};

using Value = boost::variant2::variant<Unknown, long, NotZero, Pointer>;

// A variable or a string.
struct Object {
  long size = 1;
  std::vector<Value> cells = {};
  Value rest = {};  // the value of every later cell
  bool isConstant = false;
  bool isStatic = false;
  // Code that we do not follow has its address, and may change it at any time.
  bool hasEscaped = false;
  Text unwritten = {};  // a string has this in place of its cells, until one is written
  // Cells that are known to hold no 0, so that strlen and strcat need not read them again.
  long nonZeroBegin = 0;
  long nonZeroEnd = 0;
};

std::optional<long> numberIn(const Value& value);
const Pointer* pointerIn(const Value& value);
std::optional<bool> truthOf(const Value& value);

Pointer pointTo(Object object);
Pointer newString(Text text);
// These return nothing unless the whole string is known.
std::optional<long> lengthAt(const Value& value);
std::optional<std::string> stringAt(const Value& value);
Value load(const Value& pointer);

// Thrown at what C leaves undefined, such as a write past the end of an array.
struct UndefinedBehaviour {};

// Makes changes that can be undone. Whenever we lose track of a pointer, its object escapes. So a
// write through an unknown pointer can change nothing that we know.
class Memory {
 public:
  struct Change {
    Pointer place;
    Value old = {};
    Value stored = {};
    std::shared_ptr<Object> allOld = {};  // if the whole object changed
    bool escapes = false;
  };

  void store(const Value& pointer, const Value& value);
  // Makes the whole object unknown, until it is written again.
  void forget(const Value& pointer) { erase(pointer, false); }
  void escape(const Value& pointer) { erase(pointer, true); }

  // False once long strings have been read so often that following them would hold up the answer.
  bool affordsToRead(const Value& string);

  Value convert(const Value& value, const Type& from, const Type& to);
  // C's binary operators. The types are those of the operands, after their conversions.
  Value operate(std::string_view sign, const Value& left, const Type& leftType, const Value& right,
                const Type& rightType);

  const std::vector<Change>& changes() const { return changes_; }
  // For a change that may or may not have been made.
  void doubt(const Change& change);
  void undo();
  // Undoes only the changes to static variables, by further changes.
  void restoreStatics();
  void keepFrom(std::size_t first) { changes_.resize(first); }

 private:
  void erase(const Value& pointer, bool escapes);

  std::vector<Change> changes_;
  long longBytesRead_ = 0;
};

}  // namespace interpretar::lr::c
