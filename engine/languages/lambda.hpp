#pragma once

#include "engine/language.hpp"

namespace interpretar::engine {

Language lambdaLanguage();

}  // namespace interpretar::engine
