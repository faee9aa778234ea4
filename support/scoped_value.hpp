#pragma once

#include <utility>

namespace interpretar {

// Gives a variable a new value, and puts the old one back at the end of the scope.
template <class T>
class ScopedValue {
 public:
  explicit ScopedValue(T& variable, T value = {})
      : variable_(variable), old_(std::exchange(variable, std::move(value))) {}
  ScopedValue(const ScopedValue&) = delete;
  ScopedValue& operator=(const ScopedValue&) = delete;
  ~ScopedValue() { variable_ = std::move(old_); }

 private:
  T& variable_;
  T old_;
};

}  // namespace interpretar
