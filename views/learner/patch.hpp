#pragma once

// A learner's cures as text.

#include <nlohmann/json_fwd.hpp>

#include "lr/cures/cure.hpp"

namespace interpretar::views {

struct PlacedEdit {
  std::string file;
  LineAndColumn start;
  LineAndColumn end;
  lr::Edit change;
};
// The revision must be of one of the session's sources.
std::vector<PlacedEdit> placedEdits(const lr::Revision& revision);
nlohmann::ordered_json editsAsJson(const std::vector<PlacedEdit>& edits);

// A cure as plain data, for the terminal, for JSON and for the page.
struct CureReport {
  std::string advice = {};
  std::vector<std::string> declarations = {};
  std::vector<PlacedEdit> edits = {};  // in the order of the file. Empty if we have only advice
  std::string changes = {};            // the lines that go and come, under their places
  std::optional<std::string> lostInput = {};
};

CureReport reportOn(const lr::Cure& cure);
// What the learner must know before applying it. It may be empty.
std::string caveatsOf(const lr::Cure& cure);
// Adds "cure", "declarations", "edits" and "loses".
void addTo(nlohmann::ordered_json& object, const CureReport& cure);

// For `patch -p0`, with the line ends and the encoding that the file was saved with. Nothing if its
// lines are not made of bytes, as in UTF-16.
std::optional<std::string> unifiedDiff(std::span<const lr::LineChange> changes,
                                       const std::string& path, std::string_view savedBytes);

}  // namespace interpretar::views
