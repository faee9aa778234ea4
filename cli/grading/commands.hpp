#pragma once

// --generate, --against and --tests.

#include "cli/console.hpp"
#include "engine/language.hpp"

namespace interpretar::cli {

Status generate(const engine::Language& language, const Options& options, Console& console);
Status checkInterpreters(const engine::Language& language, const Options& options,
                         Console& console);
Status markHomework(const engine::Language& language, const Options& options, Console& console);

}  // namespace interpretar::cli
