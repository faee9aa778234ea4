#pragma once

#include "engine/language.hpp"

namespace interpretar::engine {

Language frLanguage();

}  // namespace interpretar::engine
