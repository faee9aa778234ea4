#include "playground/client/request.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

namespace interpretar::playground {

NLOHMANN_JSON_SERIALIZE_ENUM(Request::Job, {{Request::Job::Describe, "describe"},
                                            {Request::Job::Decode, "decode"},
                                            {Request::Job::Check, "check"},
                                            {Request::Job::Run, "run"},
                                            {Request::Job::Explain, "explain"}})

Request::Request(const nlohmann::json& json)
    : job(json.at("job")), language(json.value("language", "")) {
  const nlohmann::json given = json.value("options", nlohmann::json::object());
  for (const auto& [name, value] : given.items()) options[name] = value;
  for (const nlohmann::json& file : json.value("files", nlohmann::json::array()))
    files.push_back({file.at("role"), file.at("name"), file.at("text")});
  if (json.contains("timeout")) timeout = json["timeout"].get<double>();
}

const File* Request::fileFor(std::string_view role) const {
  const auto found = std::ranges::find(files, role, &File::role);
  return found != files.end() ? &*found : nullptr;
}

}  // namespace interpretar::playground
