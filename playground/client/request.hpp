#pragma once

// What the page asks of the engine. ../page/protocol.ts describes it from the other side.

#include <map>
#include <nlohmann/json_fwd.hpp>
#include <optional>
#include <string>
#include <vector>

namespace interpretar::playground {

struct File {
  std::string role;  // "text" is a program, or the input of a grammar
  std::string name;
  std::string text;
};

struct Request {
  enum class Job { Describe, Decode, Check, Run, Explain };

  explicit Request(const nlohmann::json& json);
  const File* fileFor(std::string_view role) const;

  Job job;
  std::string language;
  std::map<std::string, std::string, std::less<>> options;
  std::vector<File> files;
  std::optional<double> timeout;
};

}  // namespace interpretar::playground
