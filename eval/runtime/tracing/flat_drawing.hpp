#pragma once

#include "eval/runtime/context.hpp"

namespace interpretar::rt {

// Some variables, and the environments of the flat closures among them: just what each has
// captured.
Drawing drawFlat(std::span<const Definition> current, std::string (*show)(Value));

}  // namespace interpretar::rt
