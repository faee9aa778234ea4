#pragma once

#include <map>
#include <span>

#include "grammar/sexpr/lexeme.hpp"

namespace interpretar::sexpr {

// By keyword, the head of the form that it stands in.
using KeywordOwners = std::map<std::string_view, std::string_view>;

// A missing bracket makes each later one close the wrong form, so the error appears long after the
// mistake. This finds the first opener that should have been closed, judging by keywords and
// indentation.
std::optional<Note> likelyUnclosed(std::span<const Lexeme> lexemes, const KeywordOwners& owners,
                                   const Source& source);

}  // namespace interpretar::sexpr
