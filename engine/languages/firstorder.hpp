#pragma once

#include "engine/language.hpp"

namespace interpretar::engine {

Language firstorderLanguage();

}  // namespace interpretar::engine
