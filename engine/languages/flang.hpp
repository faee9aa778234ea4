#pragma once

#include "engine/language.hpp"

namespace interpretar::engine {

Language flangLanguage();

}  // namespace interpretar::engine
