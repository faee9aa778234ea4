#pragma once

#include <array>
#include <string_view>
#include <utility>

namespace interpretar::lr {

// How a grammar is written. Each but the books' belongs to a tool.
enum class Notation { Unknown, Bison, Book, Ply, Ocamlyacc, Menhir, Happy };

// How an LR table is built.
enum class Method {
  Own,  // as the file's tool would
  Lr0,
  Slr,
  Lalr,
  Ielr,
  Pager,
  Canonical,
};

// As an option names them.
constexpr auto kNotationWords =
    std::to_array<std::pair<std::string_view, Notation>>({{"bison", Notation::Bison},
                                                          {"book", Notation::Book},
                                                          {"ply", Notation::Ply},
                                                          {"ocamlyacc", Notation::Ocamlyacc},
                                                          {"menhir", Notation::Menhir},
                                                          {"happy", Notation::Happy}});
constexpr auto kMethodWords =
    std::to_array<std::pair<std::string_view, Method>>({{"lr0", Method::Lr0},
                                                        {"slr", Method::Slr},
                                                        {"lalr", Method::Lalr},
                                                        {"ielr", Method::Ielr},
                                                        {"canonical", Method::Canonical}});

// Who settles the conflicts.
inline std::string_view toolOf(Notation notation) {
  switch (notation) {
    case Notation::Unknown:
    case Notation::Bison: return "Bison";
    case Notation::Book: return "the parser";
    case Notation::Ply: return "PLY";
    case Notation::Ocamlyacc: return "ocamlyacc";
    case Notation::Menhir: return "Menhir";
    case Notation::Happy: return "Happy";
  }
  __builtin_unreachable();
}

inline std::string_view nameOf(Method method) {
  switch (method) {
    case Method::Lr0: return "LR(0)";
    case Method::Slr: return "SLR(1)";
    case Method::Own:
    case Method::Lalr: return "LALR(1)";
    case Method::Ielr: return "IELR(1)";
    case Method::Pager: return "Pager's LR(1)";
    case Method::Canonical: return "LR(1)";
  }
  __builtin_unreachable();
}

}  // namespace interpretar::lr
