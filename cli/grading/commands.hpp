#pragma once

// --generate, --against and --tests.

#include "cli/language.hpp"

namespace interpretar::cli {

Status generate(const Language& language, const Options& options, Console& console);
Status checkInterpreters(const Language& language, const Options& options, Console& console);
Status markHomework(const Language& language, const Options& options, Console& console);

}  // namespace interpretar::cli
