#pragma once

#include "cli/language.hpp"

namespace interpretar::cli {

Language melonLanguage();

}  // namespace interpretar::cli
