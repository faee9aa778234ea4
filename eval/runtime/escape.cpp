#include "eval/runtime/escape.hpp"

#include <csetjmp>
#include <exception>
#include <utility>

#include "eval/runtime/stacks.hpp"

namespace interpretar::rt {
namespace {

struct Landing {
  Landing() : outer(std::exchange(innermost, this)) {}
  Landing(const Landing&) = delete;
  Landing& operator=(const Landing&) = delete;
  ~Landing() { innermost = outer; }

  static inline Landing* innermost = nullptr;
  Landing* outer;
  std::exception_ptr arriving;
  std::jmp_buf jump{};
};

}  // namespace

Value runEscapable(const std::function<Value()>& evaluation) {
  Landing landing;
  if (setjmp(landing.jump) != 0) std::rethrow_exception(Landing::innermost->arriving);
  return evaluation();
}

void detail::holdException() { Landing::innermost->arriving = std::current_exception(); }

void detail::jumpToLanding() {
  stacks.forgetFrames();
  std::longjmp(Landing::innermost->jump, 1);
}

}  // namespace interpretar::rt
