#pragma once

// The words of MeLón's run-time errors.

#include <string_view>

#include "eval/runtime/fast/operators.hpp"

namespace interpretar::melon {

[[noreturn]] void failWrongType(std::string_view user, std::string_view wanted, rt::Value found,
                                Span span);
[[noreturn]] void failWrongOperands(Operator op, rt::Value left, rt::Value right,
                                    const rt::Site& site);
[[noreturn]] void failDivisionByZero(Span divisor);
[[noreturn]] void failNotAFunction(rt::Value value, Span span);
[[noreturn]] void failNoClause(const rt::Function& function, rt::Values arguments,
                               Span application);
[[noreturn]] void failNoMatch(rt::Value value, Span pattern);
[[noreturn]] void failFake(Name name);

}  // namespace interpretar::melon
