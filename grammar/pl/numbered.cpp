#include "grammar/pl/numbered.hpp"

#include <algorithm>
#include <set>

#include "support/source.hpp"

namespace interpretar::pl {
namespace {

struct Missing {
  std::string_view names;
  std::string_view numbers;
};

// As in the package's version 202202102325, whose 10 and 11 are other dialects.
constexpr auto kMissing = std::to_array<Missing>({
    {" lambda λ ", " 2 3 4 "},
    {" let* letrec time index-of ", " 2 3 4 5 "},
    {" apply void begin begin0 for-each unless when box box? set-box! unbox sort ",
     " 2 3 4 5 6 8 9 "},
    {" define-syntax define-syntax-rule ", " 2 3 4 5 6 7 8 9 12 13 14 15 16 "},
    {" set! trace untrace make-vector list->vector vector? vector-ref build-vector ",
     " 2 3 4 5 6 7 8 9 12 13 14 15 16 17 "},
});

bool isMissing(std::string_view name, int number) {
  return std::ranges::any_of(kMissing, [&](const Missing& it) {
    return it.names.find(formatted(" {} ", name)) != std::string_view::npos &&
           it.numbers.find(formatted(" {} ", number)) != std::string_view::npos;
  });
}

}  // namespace

std::vector<Diagnostic> findMissingNames(const File& file, const UseLog& log) {
  std::vector<Diagnostic> warnings;
  if (!file.number || file.dialect != Dialect::Plain) return warnings;
  std::set<std::string_view> seen;
  for (const FormUses& form : log) {
    for (const auto& [name, span, isOwn] : form.uses) {
      if (isOwn || !seen.insert(name.text()).second || !isMissing(name.text(), *file.number))
        continue;
      warnings.push_back(
          {ErrorKind::Unbound,
           formatted("warning: the real {} has no {}", summarise(file.languageLine), name.text()),
           span, "it would be an unbound identifier there"});
    }
  }
  if (!warnings.empty())
    warnings.back().hint("that is so in the package of 2022; your course's may differ");
  return warnings;
}

}  // namespace interpretar::pl
