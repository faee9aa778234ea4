// Flex can spend most of its time in qsort, and the one in Emscripten's C library is slow. This one
// is also stable, as the one in glibc is.

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <vector>

extern "C" void qsort(void* items, std::size_t count, std::size_t size,
                      int (*compare)(const void*, const void*)) {
  const auto isLess = [compare](const void* a, const void* b) { return compare(a, b) < 0; };
  if (size == sizeof(int)) {
    int* numbers = static_cast<int*>(items);
    std::stable_sort(numbers, numbers + count,
                     [&](const int& a, const int& b) { return isLess(&a, &b); });
    return;
  }
  char* bytes = static_cast<char*>(items);
  const std::vector<char> copy(bytes, bytes + count * size);
  std::vector<const char*> order;
  for (std::size_t i = 0; i < count; ++i) order.push_back(&copy[i * size]);
  std::ranges::stable_sort(order, isLess);
  for (std::size_t i = 0; i < count; ++i) std::memcpy(bytes + i * size, order[i], size);
}
