#pragma once

#include "grammar/pl/macros/pattern.hpp"

namespace interpretar::pl::macros {

const Template* readTemplate(const Reading& reading, const Datum* datum,
                             const PatternVariables& variables);
const Datum* fill(Transcription& use, const Template* result, const Matches& matches);

}  // namespace interpretar::pl::macros
