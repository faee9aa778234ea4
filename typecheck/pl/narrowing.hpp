#pragma once

// What a test proves about the variables in each of its branches.

#include <optional>

#include "typecheck/pl/sets.hpp"

namespace interpretar::pl::types {

struct Local;
struct Fact;  // null says nothing

// A variable, or a part of a path.
struct Path {
  Local* root;
  std::span<const Part> steps = {};  // from the root outward
};

// All that is known of an expression.
struct Result {
  const Type* type;
  const Fact* whenTrue = nullptr;
  const Fact* whenFalse = nullptr;
  std::optional<Path> path = {};
  bool mayFail = false;  // some branch of it gives no value
};

// A variable as the checker has it, local or not.
struct Local {
  // What a test has shown it not to be, where no type can say so.
  struct Exclusion {
    const Type* type;
    const Exclusion* earlier;
  };

  const Type* type;  // as narrow as is known here
  const Exclusion* excluded = nullptr;
  bool isAssigned = false;           // if so, no test can narrow it
  std::optional<Result> value = {};  // what it is bound to, if it has no annotation
};

// For a function with an inferred result: what its body proves about its parameters.
struct Remembered {
  std::span<Local* const> parameters;
  Result body;
};

class Narrowing {
 public:
  Narrowing(Types& types, Sets& sets);

  const Fact* is(const Result& subject, const Type* type);
  const Fact* isNot(const Result& subject, const Type* type);
  const Fact* both(const Fact* a, const Fact* b);
  const Fact* either(const Fact* a, const Fact* b);
  const Fact* const impossible;
  // Whether a fact has been dropped for its size, so that a proof may fail though it holds.
  bool hasForgotten = false;

  Result read(Local& variable);
  Result partOf(const Result& pair, Part part);
  // Adds what the type and the path prove when the value is true, and when it is false.
  Result complete(Result result);
  // What holds once it has given any value at all, as after (or x (error …)).
  const Fact* afterwards(const Result& result);
  // The result of a call of such a function.
  Result recall(const Remembered& function, std::span<const Result> arguments);

  // The fact holds during this object's life.
  class Branch {
   public:
    Branch(Narrowing& narrowing, const Fact* fact);
    Branch(const Branch&) = delete;
    Branch& operator=(const Branch&) = delete;
    ~Branch() { narrowing_.undoTo(mark_); }

    bool isReachable() const { return isReachable_; }

   private:
    Narrowing& narrowing_;
    std::size_t mark_;
    bool isReachable_;
  };

 private:
  // A variable and its state or, with no variable, an `or` that is not settled yet.
  struct Change {
    Local* variable;
    const Type* type;
    const Local::Exclusion* excluded;
    const Fact* choice = nullptr;
  };
  using Changes = std::vector<Change>;

  // These give false if the fact cannot hold.
  bool assume(const Fact* fact);
  bool assumeOfPath(const Fact& fact);
  bool assumeEither(const Fact& fact, bool isNew);
  bool settleChoices();

  std::optional<Changes> changesBy(const Fact* fact);
  void apply(const Change& change);
  void undoTo(std::size_t mark);
  const Type* narrowAt(const Type* type, std::span<const Part> steps, const Fact& fact);
  const Type* typeAt(Path path);
  const Fact* recall(const Fact* fact, const Remembered& function,
                     std::span<const Result> arguments);

  Types& types_;
  Sets& sets_;
  Changes replaced_;  // the earlier states
  std::vector<const Fact*> choices_;
};

}  // namespace interpretar::pl::types
