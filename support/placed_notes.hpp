#pragma once

#include <string>
#include <vector>

#include "support/diagnostic.hpp"
#include "support/source.hpp"

namespace interpretar {

// A diagnostic's notes, in a form that needs no source.
struct PlacedNotes {
  struct Entry {
    LineAndColumn place;
    std::string message;
  };

  static PlacedNotes of(const Diagnostic& diagnostic) {
    PlacedNotes all;
    for (const Note& note : diagnostic.notes) {
      if (note.span) {
        all.entries.push_back(
            {Source::containing(*note.span).lineAndColumn(note.span->begin), note.text});
      } else {
        (all.hint += all.hint.empty() ? "" : "\n") += note.text;
      }
    }
    return all;
  }

  std::string hint = {};  // a line for each
  std::vector<Entry> entries = {};
};

}  // namespace interpretar
