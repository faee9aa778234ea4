#pragma once

#include <boost/variant2/variant.hpp>

#include "eval/pl/tests.hpp"

namespace interpretar::pl {

// A module that has passed all static checks.
class ResolvedModule {
 public:
  ResolvedModule(const Module& module, rt::Context& context);

  // Runs the forms in order. False if there was no test among them.
  bool run();

 private:
  Value resolveExpr(const Expr* expr);
  void defineType(const DataType& type);

  rt::Context& context_;
  using Step = boost::variant2::variant<Value, const DataType*, ResolvedTest>;
  std::vector<std::pair<Span, Step>> steps_;
};

}  // namespace interpretar::pl
