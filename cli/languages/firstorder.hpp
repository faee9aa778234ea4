#pragma once

#include "cli/language.hpp"

namespace interpretar::cli {

Language firstorderLanguage();

}  // namespace interpretar::cli
