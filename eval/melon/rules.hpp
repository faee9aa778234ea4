#pragma once

#include "eval/melon/operands.hpp"

namespace interpretar::melon {

rt::Value operate(const Operands& it);

}  // namespace interpretar::melon
