#pragma once

#include <deque>

#include "support/diagnostic.hpp"
#include "support/globals.hpp"
#include "support/scoped_value.hpp"
#include "support/source.hpp"
#include "support/symbol_table.hpp"

namespace interpretar {

// The symbols and the sources of one session. Any code that uses a Symbol, a Span or a message
// needs such an object to be alive. If several are, the newest one is used.
class SessionTables {
 public:
  explicit SessionTables(MessageLanguage language = MessageLanguage::English)
      : messageLanguage(language) {}

  const MessageLanguage messageLanguage;
  SymbolTable symbols;
  std::deque<Source> sources;  // in the order of their spans

 private:
  ScopedValue<SessionTables*> current_{currentTables, this};
  ScopedValue<Span> place_{currentPlace};
};

}  // namespace interpretar
