#pragma once

#include "cli/language.hpp"

namespace interpretar::cli {

Language plLanguage();

}  // namespace interpretar::cli
