#pragma once

// What we take from a solution that is written in Plait: its programs, and its tests of `run`.

#include <optional>
#include <span>

#include "ast/firstorder.hpp"
#include "grammar/sexpr/form.hpp"

namespace interpretar::firstorder {

using sexpr::Lexemes;

bool isPlaitLine(std::string_view languageLine);

// Whether the form is a {define {…} for …} rather than a definition of Plait's.
bool isProgram(Lexemes form);

// Whether the form is a test of anything, and not only of `run`.
bool isTest(Lexemes form);

// (test (run `program) number) or (test/exn (run `program) "text"), and that program.
std::optional<std::pair<Test, Lexemes>> findTestOfRun(Lexemes form, const Source& source);

}  // namespace interpretar::firstorder
