#pragma once

// What a glance at a Racket file tells, even if we cannot read its language.

#include <string>
#include <string_view>

namespace interpretar::sexpr {

// The word after #lang, or nothing. A file in DrRacket's own format has it too.
std::string_view languageOf(std::string_view text);

// Whether a line has (define (name …, (define name … or (struct name …, outside a ; comment.
bool seemsToDefine(std::string_view text, std::string_view name);

}  // namespace interpretar::sexpr
