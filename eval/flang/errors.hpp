#pragma once

// The messages of FLANG's run-time errors.

#include "ast/flang.hpp"
#include "eval/flang/model.hpp"
#include "eval/runtime/context.hpp"
#include "eval/runtime/rules/environment.hpp"

namespace interpretar::flang {

[[noreturn]] void failNotANumber(rt::Value found, Span span);
[[noreturn]] void failNotAFunction(rt::Value found, Span span);
[[noreturn]] void failNotAPair(Part part, rt::Value found, Span span);

Diagnostic noBinding(Name name);
Diagnostic freeIdentifier(Name name);
[[noreturn]] void failUnbound(Name name, Model model, rules::Environment env);

// Warns once for each program, although a traced program may be evaluated twice.
class CaptureWarning {
 public:
  explicit CaptureWarning(rt::Output& output) : output_(output) {}

  bool wasGiven() const { return wasGiven_; }
  void give(Span identifier, Name binder);

 private:
  rt::Output& output_;
  bool wasGiven_ = false;
};

}  // namespace interpretar::flang
