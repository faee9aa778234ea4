#pragma once

#include <string_view>

namespace interpretar {

// Gives the error number, or 0.
int tryToWrite(int descriptor, std::string_view text);
// Throws FileError if not all of the text could be written.
void writeAll(int descriptor, std::string_view name, std::string_view text);

}  // namespace interpretar
