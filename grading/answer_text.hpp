#pragma once

// Reading a value from the text that another interpreter printed.

#include <optional>
#include <string>
#include <string_view>

namespace interpretar::grading {

// In lower case, with no accents and no spaces.
std::string normalised(std::string_view text);

// From a normalised line: 3, 3.0, 3L, 1/3, and -3 also as ~3 or (-3).
std::optional<double> readNumber(std::string_view line);
std::optional<bool> readBoolean(std::string_view line);

// Whether it is the answer's number. A fraction may have been printed as a decimal.
bool isSameNumber(std::string_view line, std::string_view answer);

}  // namespace interpretar::grading
