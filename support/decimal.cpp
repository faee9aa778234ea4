#include "support/decimal.hpp"

#include <cerrno>
#include <cstdlib>
#include <string>

namespace interpretar {

std::optional<double> takeDecimal(std::string_view& text) {
  // strtod would also take blanks, a plus sign, hexadecimal digits and "inf".
  const std::string digits(text.substr(0, text.find_first_not_of("0123456789.eE+-")));
  char* end = nullptr;
  errno = 0;
  const double number = std::strtod(digits.c_str(), &end);
  if (digits.starts_with('+') || end == digits.c_str() || errno == ERANGE) return std::nullopt;
  text.remove_prefix(end - digits.c_str());
  return number;
}

}  // namespace interpretar
