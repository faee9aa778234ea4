#include "grading/roster/student_names.hpp"

#include <algorithm>
#include <boost/algorithm/string/classification.hpp>
#include <boost/algorithm/string/join.hpp>
#include <boost/algorithm/string/split.hpp>
#include <vector>

namespace interpretar::grading {

std::optional<Identity> identityIn(const std::string& name) {
  std::vector<std::string> parts;
  boost::split(parts, name, boost::is_any_of("_"));
  const auto isNumber = [](const std::string& it) {
    return !it.empty() && it.find_first_not_of("0123456789") == std::string::npos;
  };
  const auto identityAt = [&](std::size_t number) {
    const long length =
        static_cast<long>(number) -
        (number > 1 && (parts[number - 1] == "LATE" || parts[number - 1] == "late") ? 1 : 0);
    return Identity{boost::join(std::vector(parts.begin(), parts.begin() + length), "_"),
                    parts[number]};
  };
  // Ana Pérez_123_assignsubmission_file_
  for (std::size_t i = 1; i + 1 < parts.size(); ++i) {
    if (isNumber(parts[i]) && parts[i + 1] == "assignsubmission") return identityAt(i);
  }
  // perezana_123_456_hw.rkt, or perezana_LATE_123_456_hw.rkt
  const std::size_t number = std::ranges::find_if(parts, isNumber) - parts.begin();
  if (number > 0 && number + 2 < parts.size() && isNumber(parts[number + 1]))
    return identityAt(number);
  return std::nullopt;
}

}  // namespace interpretar::grading
