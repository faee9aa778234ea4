#pragma once

#include "ast/pl.hpp"
#include "grammar/sexpr/datum_builder.hpp"

namespace interpretar::pl {

// What the grammar's actions call.
class Builder : public sexpr::DatumBuilder {
 public:
  using DatumBuilder::DatumBuilder;

  void file(const std::vector<const Datum*>& forms) { result = arena.keep(forms); }

  sexpr::Data result;
};

}  // namespace interpretar::pl
