// Flex can spend most of its time in qsort, and the one in Emscripten's C library is slow. This one
// is also stable, as the one in glibc is.

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <span>
#include <vector>

namespace {

using Compare = int (*)(const void*, const void*);

// Each call of `compare` is slow. So this guesses that it orders numbers, and then checks the
// guess.
bool trySortingAsNumbers(std::span<int> items, Compare compare) {
  std::vector<int> sorted(items.begin(), items.end());
  std::ranges::sort(sorted);
  const auto isOutOfOrder = [&](const int& a, const int& b) {
    return a != b && compare(&a, &b) >= 0;
  };
  if (std::adjacent_find(sorted.begin(), sorted.end(), isOutOfOrder) != sorted.end()) return false;
  std::ranges::copy(sorted, items.begin());
  return true;
}

}  // namespace

extern "C" void qsort(void* items, std::size_t count, std::size_t size, Compare compare) {
  if (size == sizeof(int) && trySortingAsNumbers({static_cast<int*>(items), count}, compare))
    return;
  char* bytes = static_cast<char*>(items);
  const std::vector<char> copy(bytes, bytes + count * size);
  std::vector<const char*> order(count);
  for (std::size_t i = 0; i < count; ++i) order[i] = &copy[i * size];
  std::ranges::stable_sort(order, [&](const char* a, const char* b) { return compare(a, b) < 0; });
  for (std::size_t i = 0; i < count; ++i) std::memcpy(bytes + i * size, order[i], size);
}
