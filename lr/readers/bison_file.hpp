#pragma once

// What Bison's report leaves out: places, code, the names that aliases stand for, and some
// settings.

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "support/span.hpp"

namespace interpretar::lr {

struct BisonFile {
  struct Alternative {
    std::string left;  // an action in the middle of a rule is one of its own, named $@N
    std::vector<std::string> right = {};
    Span span = {};
    std::optional<Span> action = {};
  };

  // Accepts any text. Bison itself decides whether it is well formed.
  BisonFile(std::string_view text, std::uint32_t base);

  // The value of a %define, without its quotes or braces.
  std::string setting(const std::string& name) const;

  std::vector<Alternative> alternatives;
  std::map<std::string, std::string> aliases;  // by identifier, with their quotes
  std::map<std::string, std::string> settings;
  std::vector<Span> code;
  std::uint32_t rulesStart = 0;  // the offset of the first %%
  std::optional<Span> glr;       // where it asks for a GLR parser
  bool isForC = true;
};

}  // namespace interpretar::lr
