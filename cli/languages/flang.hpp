#pragma once

#include "cli/language.hpp"

namespace interpretar::cli {

Language flangLanguage();

}  // namespace interpretar::cli
