#pragma once

#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>

#include "support/byte_stream.hpp"

namespace interpretar {

// A file could not be read or written. It ends the whole run, unlike an error in a program.
class FileError : public std::runtime_error {
 public:
  enum class Action { Read, Write };
  FileError(Action action, std::string_view name, int errorNumber);
  FileError(Action action, std::string_view name, std::string_view why);
};

// Both throw FileError, at once or when they are read.
std::unique_ptr<ByteStream> openFile(const std::string& path);
std::unique_ptr<ByteStream> openStandardInput();

// Returns the bytes of a file, or of standard input for "-". It stops soon after `most` bytes.
// Throws FileError.
std::string readBytes(const std::string& path, std::size_t most);

// Gives the error number, or 0.
int tryToWrite(int descriptor, std::string_view text);
// Throws FileError if not all of the text could be written.
void writeAll(int descriptor, std::string_view name, std::string_view text);

}  // namespace interpretar
