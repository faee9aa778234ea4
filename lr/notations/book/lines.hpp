#pragma once

// A grammar in the books' notation, before we know whether its words or its characters are symbols.

#include "lr/notations/reading.hpp"

namespace interpretar::lr::book {

struct Piece {
  enum class Kind { Plain, Angled, Quoted };
  Kind kind;
  Word word;
};

// One alternative.
struct Line {
  Word left;
  Span opener;
  std::vector<Piece> pieces;
};
using Lines = std::vector<Line>;

void parse(Reading& in, Lines& tree);

Word joined(Word start, const Word& rest);
// Plain pieces that touch are one word.
void append(std::vector<Piece>& pieces, Piece piece);
void continueRule(Lines& lines, Span bar, std::vector<Piece> pieces);

}  // namespace interpretar::lr::book
