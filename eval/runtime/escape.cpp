#include "eval/runtime/escape.hpp"

#include <csetjmp>
#include <exception>
#include <utility>

#include "eval/runtime/limits/stacks.hpp"

namespace interpretar::rt {

struct Landing {
  Landing() : outer(std::exchange(innermostLanding, this)) {}
  Landing(const Landing&) = delete;
  Landing& operator=(const Landing&) = delete;
  ~Landing() { innermostLanding = outer; }

  Landing* outer;
  std::exception_ptr arriving;
  std::jmp_buf jump{};
};

// In WebAssembly a jump would run the destructors of the frame in which it lands, so this has none.
static Value runFromLanding(const std::function<Value()>& evaluation) {
  if (setjmp(innermostLanding->jump) != 0) std::rethrow_exception(innermostLanding->arriving);
  return evaluation();
}

Value runEscapable(const std::function<Value()>& evaluation) {
  Landing landing;
  return runFromLanding(evaluation);
}

void detail::holdException() { innermostLanding->arriving = std::current_exception(); }

void detail::jumpToLanding() { stacks.jumpTo(innermostLanding->jump); }

}  // namespace interpretar::rt
