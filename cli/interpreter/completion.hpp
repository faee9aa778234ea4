#pragma once

#include <span>

#include "cli/interpreter/line_editor.hpp"

namespace interpretar::cli {

// Each takes the text before the cursor. For a path, that is only the part that is the path.
LineEditor::Completion completeName(std::string_view before, std::span<const std::string> names);
LineEditor::Completion completePath(std::string_view before);

// Replaces a leading ~ with the user's home folder.
std::string withHome(std::string_view path);

}  // namespace interpretar::cli
