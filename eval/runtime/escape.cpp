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

Value runEscapable(const std::function<Value()>& evaluation) {
  Landing landing;
  if (setjmp(landing.jump) != 0) std::rethrow_exception(innermostLanding->arriving);
  return evaluation();
}

void detail::holdException() { innermostLanding->arriving = std::current_exception(); }

void detail::jumpToLanding() {
  stacks.forgetFrames();
  std::longjmp(innermostLanding->jump, 1);
}

}  // namespace interpretar::rt
