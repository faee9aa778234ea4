#pragma once

// We read a file however it was saved, but the real tools read its bytes. In Latin-1 or
// Windows-1252, a letter such as ñ is a single byte, where our text has two or three.

#include <string>
#include <vector>

#include "lr/readers/notation.hpp"
#include "support/diagnostic.hpp"
#include "support/source.hpp"

namespace interpretar::lr {

inline bool hasSingleBytes(const Source& file) { return !file.saving().singleBytes.empty(); }

// A part of the text, with its single bytes put back.
std::string savedBytesOf(const Source& file, Span span);
// Where the character is that has this index among the whole file's savedBytesOf.
std::uint32_t offsetOfSavedByte(const Source& file, std::size_t index);
// Any other text, with a single byte for each character that the file has as one.
std::string savedLike(const Source& file, std::string_view text);
// The reverse, for bytes that come from the file.
std::string readLike(const Source& file, std::string_view bytes);

// What we have overlooked in the file, and its real tool would not. It is a scanner for Flex, or
// else a grammar in this notation.
std::vector<Diagnostic> findSavingFaults(const Source& file, Notation notation, bool isScanner);

}  // namespace interpretar::lr
