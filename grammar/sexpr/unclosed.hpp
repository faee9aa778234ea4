#pragma once

#include <map>
#include <span>

#include "grammar/sexpr/lexeme.hpp"

namespace interpretar::sexpr {

// By keyword, the head of the form that it stands in.
using KeywordOwners = std::map<std::string_view, std::string_view>;

// A missing bracket makes each later one close the wrong form, so it shows only far behind its
// place. This finds the first opener that a keyword or the indentation says should have been
// closed.
std::optional<Note> likelyUnclosed(std::span<const Lexeme> lexemes, const KeywordOwners& owners,
                                   const Source& source);

}  // namespace interpretar::sexpr
