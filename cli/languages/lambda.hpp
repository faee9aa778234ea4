#pragma once

#include "cli/language.hpp"

namespace interpretar::cli {

Language lambdaLanguage();

}  // namespace interpretar::cli
