#pragma once

#include <nlohmann/json.hpp>
#include <string>

#include "tests/harness/in_process.hpp"
#include "tests/harness/recorder.hpp"

namespace interpretar::test {

// The data of a program's page, as views/page/data.d.ts describes it.
inline nlohmann::json pageDataOf(const std::string& language, const std::string& program,
                                 const Flags& flags = {}) {
  const Request request(flags);
  Recorder client;
  engine::Session session(describe(language), request.settings, client);
  return nlohmann::json::parse(session.explain({"<stdin>", program}, request.task));
}

inline std::string textAt(const nlohmann::json& data, const nlohmann::json& span) {
  for (const nlohmann::json& file : data["files"]) {
    if (span[0] < file["span"][0] || span[0] > file["span"][1]) continue;
    const std::size_t begin = span[0];
    return file["text"].get_ref<const std::string&>().substr(
        begin - file["span"][0].get<std::size_t>(), span[1].get<std::size_t>() - begin);
  }
  return {};
}

}  // namespace interpretar::test
