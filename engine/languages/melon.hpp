#pragma once

#include "engine/language.hpp"

namespace interpretar::engine {

Language melonLanguage();

}  // namespace interpretar::engine
