#pragma once

#include <optional>
#include <string>

namespace interpretar::grading {

struct Identity {
  std::string name;
  std::string number;  // it tells two of one name apart
};

// From the name that Moodle or Canvas gives a file or a folder.
std::optional<Identity> identityIn(const std::string& name);

}  // namespace interpretar::grading
