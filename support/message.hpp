#pragma once

// A diagnostic with its places looked up. It is plain data, so it can outlive its session and be
// sent to another process.

#include <optional>
#include <string>
#include <vector>

#include "support/diagnostic.hpp"
#include "support/source.hpp"

namespace interpretar {

struct Place {
  std::string file;
  LineAndColumn start = {};
  // The source line or, if that is long, a part of it. The carets stand under `width` columns of
  // it, after `indent` columns. With a width of 0 the place is the whole file.
  std::string excerpt = {};
  std::size_t indent = 0;
  std::size_t width = 0;
  Span span = {};  // it has a meaning only in its session

  bool isWholeFile() const { return width == 0; }
};

struct Message {
  // Without a place, it is a hint.
  struct Note {
    std::string text;
    std::optional<Place> place = {};
    bool isCall = false;  // it is part of the call stack
  };

  ErrorKind kind = ErrorKind::Runtime;
  std::string headline = {};
  Place place = {};
  std::string label = {};  // what is said of the place
  std::vector<Note> notes = {};
  MessageLanguage language = MessageLanguage::English;
};

Place placeOf(Span span);
Message messageOf(const Diagnostic& diagnostic);

}  // namespace interpretar
