#include "support/diagnostic.hpp"

#include <sanitizer/asan_interface.h>

#include <csetjmp>
#include <cstdint>
#include <utility>

#include "support/stack_guard.hpp"

namespace interpretar {
namespace {

// Up to this depth an ordinary exception takes a few tens of milliseconds at most.
constexpr std::uintptr_t kDeepestUnwinding = std::uintptr_t{1} << 20U;

struct Landing {
  Landing() : outer(std::exchange(innermost, this)) {}
  Landing(const Landing&) = delete;
  Landing& operator=(const Landing&) = delete;
  ~Landing() { innermost = outer; }

  static inline Landing* innermost = nullptr;
  static inline Diagnostic arriving;
  Landing* outer;
  std::uintptr_t depth = stackPointer();
  std::jmp_buf jump;
};

std::optional<Diagnostic> errorOf(const std::function<void()>& pass) {
  Landing landing;
  if (setjmp(landing.jump) != 0) return std::move(Landing::arriving);
  try {
    pass();
  } catch (Failure& failure) {
    return std::move(failure.diagnostic);
  }
  return std::nullopt;
}

}  // namespace

void fail(Diagnostic diagnostic) {
  Landing* landing = Landing::innermost;
  if (landing == nullptr || landing->depth - stackPointer() < kDeepestUnwinding) {
    throw Failure(std::move(diagnostic));
  }
  Landing::arriving = std::move(diagnostic);
  ASAN_UNPOISON_MEMORY_REGION(__builtin_frame_address(0), landing->depth - stackPointer());
  std::longjmp(landing->jump, 1);
}

void runDeepPass(const std::function<void()>& pass) {
  // It fails anew, because the pass around this one may be deep too.
  if (auto error = errorOf(pass)) fail(std::move(*error));
}

std::optional<Diagnostic> catchProgramError(const std::function<void()>& pass) {
  auto error = errorOf(pass);
  if (error && (error->kind == ErrorKind::Limit || error->kind == ErrorKind::Interrupt))
    fail(std::move(*error));
  return error;
}

Diagnostic syntaxError(std::string_view detail, Span span, std::string label) {
  return {ErrorKind::Syntax, localised("Syntax error: {}", "Error de sintaxis: {}", detail), span,
          std::move(label)};
}

Diagnostic limitReached(std::string_view detail) {
  return {ErrorKind::Limit, localised("Limit reached: {}", "Error de límite: {}", detail),
          currentPlace, localised("the program was here", "el programa iba por aquí")};
}

std::string counted(std::size_t count, std::string_view noun) {
  return formatted("{} {}{}", count, noun, count == 1 ? "" : "s");
}

}  // namespace interpretar
