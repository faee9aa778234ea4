#pragma once

// What we know of the standard libraries of C and C++.

#include <span>

#include "lr/c/memory.hpp"

namespace interpretar::lr::c {

// The types, constants and prototypes that the system's headers would give, as C.
extern const std::string_view kLibraryHeader;

// The names of methods, for a call that does no more than keep its arguments, and for a call
// through a pointer.
constexpr std::string_view kSomeMethod = "push_back";
constexpr std::string_view kIndirectCall = "a function pointer";

// What a function on our list does with the pointers that it is given. It does nothing else that
// matters.
enum class PointerUse { NotListed, Reads, ReturnsPart, WritesFirst, WritesLater, Keeps };
PointerUse libraryUse(std::string_view name);
inline bool isListed(std::string_view name) { return libraryUse(name) != PointerUse::NotListed; }
// A call that can end the program, though its result is kept.
bool mayFail(std::string_view name);
bool maySetErrno(std::string_view name);

// Nothing if the function is not on our list, or may fail with these arguments.
std::optional<Value> callLibrary(std::string_view name, std::span<const Value> arguments,
                                 Memory& memory);

}  // namespace interpretar::lr::c
