#pragma once

#include <functional>

#include "ast/firstorder.hpp"
#include "eval/racket/score.hpp"

namespace interpretar::firstorder {

// `run` gives the value of the test's program, or fails. A limit fails the test, and passes on.
void runTest(const Test& test, const std::function<rt::Value()>& run, racket::Score& score,
             rt::Context& context);

}  // namespace interpretar::firstorder
