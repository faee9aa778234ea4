#pragma once

#include <memory>

#include "grading/test_file.hpp"
#include "grammar/pl/expander/expander.hpp"
#include "grammar/pl/read.hpp"

namespace interpretar::grading::pl {

// Starts a new module in a file's dialect, and returns the expander for that file.
using StartDialect = interpretar::pl::Expander (*)(const interpretar::pl::File&, rt::Context&);

// Fails if the source cannot be read.
std::unique_ptr<TestFile> readTests(Source& source, StartDialect startDialect, bool checksTypes);

}  // namespace interpretar::grading::pl
