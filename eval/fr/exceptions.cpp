#include "eval/fr/exceptions.hpp"

#include "eval/runtime/limits/stacks.hpp"

namespace interpretar::fr {
namespace {

bool takes(const Handler& handler, Value exception) {
  return handler.exception == rt::kUnassigned ||
         racket::charactersOf(field(handler.exception, 0)) ==
             racket::charactersOf(field(exception, 0));
}

}  // namespace

void Handlers::trigger(Value exception) {
  while (!takes(*innermost, exception)) innermost = innermost->outer;
  innermost->exception = exception;
  rt::stacks.jumpTo(innermost->jump);
}

Value makeException(std::string_view word, std::string_view problem) {
  return makeTerm(Construct::Exception,
                  std::array{racket::makeString(formatted("{}: {}", word, problem))});
}

}  // namespace interpretar::fr
