#include "eval/lambda/printer.hpp"

#include "eval/runtime/integer.hpp"

namespace interpretar::lambda {

std::string show(rt::Value value) {
  if (rt::isInteger(value)) return rt::integer::toString(value);
  return value == rt::kTrue ? "true" : value == rt::kFalse ? "false" : "fn";
}

}  // namespace interpretar::lambda
