// The page's data. views/page/data.d.ts describes it from the reader's side.
#pragma once

#include <map>
#include <nlohmann/json.hpp>
#include <set>
#include <string>

#include "views/page.hpp"

namespace interpretar::views {

using PageData = nlohmann::ordered_json;

std::string asText(const PageData& data);

// Things that many steps have in common. Each is written once, and the steps give its index.
class SharedData {
 public:
  std::size_t indexOf(PageData item);

  PageData items = PageData::array();

 private:
  std::map<std::string, std::size_t> indices_;
};

PageData encodeSpan(Span span);
PageData encodeText(const LinkedText& text);
PageData encodeMessage(const Message& message);

PageData encodeRun(const RunRecord& run, SharedData& drawings);
// It adds the states that the parse visits to `states`.
PageData encodeParse(const lr::ParseRecord& parse, const lr::Grammar& grammar, SharedData& moves,
                     std::set<int>& states);
// For a huge grammar, it has only the states in `wanted`. The reasons are those of precedence.
PageData encodeGrammar(const lr::Grammar& grammar, std::span<const Span> rulePlaces,
                       const std::set<int>& wanted, bool withReasons);
PageData encodePage(const PageFrame& frame, const std::deque<ProgramRecord>& programs,
                    std::size_t leftOut);

}  // namespace interpretar::views
