#include "grammar/melon/habits.hpp"

#include <array>
#include <boost/algorithm/string/case_conv.hpp>

#include "support/source.hpp"

namespace interpretar::melon {
namespace {

struct Habit {
  std::string_view text;
  std::string_view hint;
};

constexpr std::string_view kComments = "un comentario empieza con # y llega al final de la línea";
constexpr std::string_view kNegation = "la negación se escribe !x";
constexpr std::string_view kConjunction = "la conjunción se escribe a /\\ b";
constexpr std::string_view kDisjunction = "la disyunción se escribe a \\/ b";
constexpr std::string_view kDifference = "«distinto de» se escribe a <> b";
constexpr std::string_view kRemainder = "no hay operador de resto: escribe a - a / b * b";
constexpr std::string_view kAppend =
    "no hay operador que una listas: let unir = fun [] ys -> ys | x::xs ys -> x::unir xs ys nuf";
constexpr std::string_view kFunctions = "una función se escribe fun x -> … nuf";
constexpr std::string_view kCases = "los casos van en un fun: fun [] -> … | x::xs -> … nuf lista";

// The parser stops somewhere inside one of these. Longer ones come first.
constexpr auto kSigns = std::to_array<Habit>({
    {"//", kComments},
    {"(*", kComments},
    {"/*", kComments},
    {"==", "la igualdad se escribe con un solo signo: a = b"},
    {"!=", kDifference},
    {"/=", kDifference},
    {"&&", kConjunction},
    {"||", kDisjunction},
    {"=>", "la flecha de un caso se escribe ->"},
    {"%", kRemainder},
    {"@", kAppend},
    {"++", kAppend},
    {"\\", kFunctions},
    {"λ", kFunctions},
    {":", "una lista se construye con dos signos: 1::[]"},
});

// Names that nothing defines.
constexpr auto kWords = std::to_array<Habit>({
    {"not", kNegation},
    {"and", kConjunction},
    {"andalso", kConjunction},
    {"or", kDisjunction},
    {"orelse", kDisjunction},
    {"mod", kRemainder},
    {"nil", "la lista vacía se escribe []"},
});

// Names that begin a form in other languages. The parser fails only after them.
constexpr auto kOpeners = std::to_array<Habit>({
    {"fn", kFunctions},
    {"function", kFunctions},
    {"lambda", kFunctions},
    {"match", kCases},
    {"case", kCases},
});

constexpr auto kKeywords = std::to_array<std::string_view>(
    {"fun", "nuf", "let", "in", "tel", "if", "then", "else", "fi", "true", "false"});

using Found = std::optional<Note>;

Found hintOf(std::span<const Habit> habits, std::string_view word) {
  const auto found = std::ranges::find(habits, word, &Habit::text);
  return found != habits.end() ? Found(Note{std::string(found->hint)}) : std::nullopt;
}

Found inWrongCase(std::string_view word) {
  const std::string lower = boost::to_lower_copy(std::string(word));
  if (std::ranges::count(kKeywords, lower) == 0) return std::nullopt;
  return Note{formatted("{} se escribe en minúsculas: {}", word, lower)};
}

class NearbyText {
 public:
  NearbyText(Span place, std::span<const Token> tokens)
      : source_(Source::containing(place)), tokens_(tokens) {
    const Span line = source_.lineAround(place.begin);
    line_ = source_.text(line);
    at_ = place.begin - line.begin;
    text_ = source_.text(place);
  }

  // `-- text` is two minus signs and some names, so its error may come anywhere after them.
  Found comment() const {
    const std::size_t dashes = line_.substr(0, at_ + 2).find("--");
    const std::size_t word = dashes < line_.size() ? line_.find_first_not_of("- ", dashes) : dashes;
    const bool isOne = word < line_.size() && (line_[word - 1] == ' ' || dashes == 0);
    return isOne ? Found(Note{std::string(kComments)}) : std::nullopt;
  }

  Found sign() const {
    if (text_ == "::" || text_ == "\\/") return std::nullopt;
    for (const auto& [text, hint] : kSigns) {
      const std::size_t start = line_.find(text, at_ - std::min(at_, text.size() - 1));
      if (start <= at_ && !text_.empty()) return Note{std::string(hint)};
    }
    return std::nullopt;
  }

  Found name() const {
    const Found habit = hintOf(kWords, text_);
    return habit ? habit : inWrongCase(text_);
  }

  Found form() const {
    if (before(1) == "rec" && before(2) == "let")
      return Note{"let ya es recursivo, y no lleva parámetros: escribe let f = fun x -> … nuf"};
    if (text_ == "|" && before(1) == "fun")
      return Note{"| solo separa los casos: quita el que va antes del primero"};
    if (text_ == "then" && line_.substr(0, at_).find("elif ") != std::string_view::npos)
      return Note{"escribe else if, y cierra cada if con su fi"};
    if (text_ == ";" && innermostBracket() == "[")
      return Note{"los elementos se separan con comas: [1, 2]"};
    if (text_ == "," && innermostBracket() == "(")
      return Note{"los argumentos se separan con espacios, f 1 2, y un par se escribe 1::2"};
    // The nearest such name is the likeliest cause.
    for (std::size_t back = 0; back < std::min(tokens_.size(), kFurthestBack); ++back) {
      if (tokens_[tokens_.size() - 1 - back].kind != std::string_view("NAME")) continue;
      if (Found found = inWrongCase(before(back))) return found;
      if (Found found =
              text_ == "->" || text_ == "|" ? hintOf(kOpeners, before(back)) : std::nullopt)
        return found;
    }
    return std::nullopt;
  }

 private:
  static constexpr std::size_t kFurthestBack = 40;

  std::string_view before(std::size_t count) const {
    return count < tokens_.size() ? source_.text(tokens_[tokens_.size() - 1 - count].span) : "";
  }

  std::string_view innermostBracket() const {
    for (std::size_t back = 1, closed = 0; back < tokens_.size(); ++back) {
      const std::string_view text = before(back);
      closed += text == ")" || text == "]" ? 1 : 0;
      if ((text == "(" || text == "[") && closed-- == 0) return text;
    }
    return "";
  }

  const Source& source_;
  std::span<const Token> tokens_;
  std::string_view line_;
  std::size_t at_;
  std::string_view text_;
};

}  // namespace

bool addHabitHint(Diagnostic& error, std::span<const Token> tokens) {
  if (error.kind != ErrorKind::Syntax && error.kind != ErrorKind::Unbound) return false;
  const NearbyText around(error.span, tokens);
  Found found = around.comment();
  if (!found) found = error.kind == ErrorKind::Syntax ? around.sign() : around.name();
  if (!found && error.kind == ErrorKind::Syntax) found = around.form();
  if (!found) return false;
  // The other notes, such as a spelling, would mislead.
  error.notes = {std::move(*found)};
  return true;
}

}  // namespace interpretar::melon
