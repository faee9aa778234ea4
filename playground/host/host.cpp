#include "playground/host/host.hpp"

#include <cstdlib>

namespace interpretar::host {

HOST_IMPORT(pushWord) void pushWord(Address bytes, std::uint32_t count);
// Returns the number of results.
HOST_IMPORT(callService) std::uint32_t callService();
HOST_IMPORT(sizeOfResult) std::uint32_t sizeOfResult(std::uint32_t index);
HOST_IMPORT(copyResult) void copyResult(std::uint32_t index, Address bytes);

std::vector<std::string> call(std::initializer_list<std::string_view> words) {
  for (const std::string_view word : words) pushWord(addressOf(word.data()), word.size());
  std::vector<std::string> results(callService());
  for (std::uint32_t i = 0; i < results.size(); ++i) {
    results[i].resize(sizeOfResult(i));
    copyResult(i, addressOf(results[i].data()));
  }
  return results;
}

[[clang::export_name("runTask")]] void runTask(Address address) {
  const auto* task = reinterpret_cast<const Task*>(std::uintptr_t{address});
  task->run(task->context);
}

}  // namespace interpretar::host

// Emscripten's own version throws, which would run the destructors on its way. A trap does not.
extern "C" void _Exit(int status) {
  interpretar::host::setStatus(status);
  __builtin_trap();
}
