#pragma once

#include "cli/language.hpp"

namespace interpretar::cli {

Language frLanguage();

}  // namespace interpretar::cli
