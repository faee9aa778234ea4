#pragma once

#include <string>
#include <string_view>

#include "eval/runtime/observer.hpp"

namespace interpretar::melon {

// A value as an answer: data reads back as itself.
std::string show(rt::Value value);
// The same cut short, for messages and traces.
std::string showBriefly(rt::Value value);

// The notation of the course's listings.
extern const rt::Notation kNotation;
std::string bracketed(std::string_view text);  // unless it is one word
std::string showOperand(rt::Value value);
std::string showClosure(rt::Value closure, std::size_t firstClause);

}  // namespace interpretar::melon
