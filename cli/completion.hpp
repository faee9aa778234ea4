#pragma once

#include <span>

#include "cli/line_editor.hpp"

namespace interpretar::cli {

// Each takes the text before the cursor, or that part of it which is a path.
LineEditor::Completion completeName(std::string_view before, std::span<const std::string> names);
LineEditor::Completion completePath(std::string_view before);

// With the user's home for a leading ~.
std::string withHome(std::string_view path);

}  // namespace interpretar::cli
