#pragma once

#include "engine/language.hpp"

namespace interpretar::engine {

Language plLanguage();

}  // namespace interpretar::engine
