#pragma once

// The constructors and the macros of each edition.

#include <boost/variant2/variant.hpp>
#include <string>
#include <vector>

#include "ast/fr.hpp"

namespace interpretar::fr {

struct OppositeOf {
  Construct construct;
};
// A macro that needs variables is a call of a closed function. Its arguments are evaluated outside
// that function, once and in order, so no name can be captured in either direction.
struct CallOf {
  std::string source;  // the editions share their constructs, so it is always in the words of 2019
};

struct TermWord {
  Signature signature;
  boost::variant2::variant<Construct, OppositeOf, CallOf> meaning;
  bool isMacro = true;
};

// Null for any other word.
const TermWord* findTermWord(Symbol word, Edition edition);
std::vector<Symbol> termWords(Edition edition);

}  // namespace interpretar::fr
