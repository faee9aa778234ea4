#pragma once

#include <string>
#include <string_view>

namespace interpretar {

// The bytes of a file as they are, or of standard input for "-". It stops soon behind `most`.
// Throws FileError.
std::string readBytes(const std::string& path, std::size_t most);

// Gives the error number, or 0.
int tryToWrite(int descriptor, std::string_view text);
// Throws FileError if not all of the text could be written.
void writeAll(int descriptor, std::string_view name, std::string_view text);

}  // namespace interpretar
