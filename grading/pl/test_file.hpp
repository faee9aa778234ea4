#pragma once

#include <memory>

#include "grading/marking.hpp"
#include "grammar/pl/expander/expander.hpp"
#include "grammar/pl/read.hpp"

namespace interpretar::grading::pl {

// Starts the world afresh in a file's dialect, and gives the expander for that file.
using StartDialect = interpretar::pl::Expander (*)(const interpretar::pl::File&, rt::Context&);

// Fails if the source cannot be read.
std::unique_ptr<TestFile> readTests(Source& source, StartDialect startDialect, bool checksTypes);

}  // namespace interpretar::grading::pl
