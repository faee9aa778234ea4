#include "lr/project/bison_settings.hpp"

#include <array>
#include <boost/algorithm/string.hpp>

#include "lr/c/tokens.hpp"
#include "support/spelling.hpp"

namespace interpretar::lr {
namespace {

// Bison's skeletons, as bits.
enum Skeletons { kYacc = 1, kGlr = 2, kLalrCpp = 4, kGlrCpp = 8, kC = 3, kCpp = 12, kAll = 15 };

struct Setting {
  std::string_view name;
  int skeletons;
  std::string_view values = {};  // separated by spaces, or empty for any
  int since = 300;
  std::string_view needs = {};  // what must be set too, or else Bison does not use it
};

constexpr std::string_view kTruth = "true false";
constexpr auto kSettings = std::to_array<Setting>({
    {"api.filename.type", kCpp, "", 307, "%locations"},
    {"api.header.include", kC | kGlrCpp, "", 304},
    {"api.location.file", kCpp, "", 302, "%locations"},
    {"api.location.include", kCpp, "", 302, "%locations"},
    {"api.location.type", kAll, "", 300, "%locations"},
    {"api.namespace", kCpp},
    {"api.parser.class", kCpp, "", 303},
    {"api.prefix", kAll},
    {"api.pure", kC, "true false full"},
    {"api.push-pull", kYacc, "pull push both"},
    {"api.symbol.prefix", kAll, "", 306},
    {"api.token.constructor", kCpp, kTruth},
    {"api.token.prefix", kAll},
    {"api.token.raw", kAll, kTruth, 305},
    {"api.value.automove", kLalrCpp, kTruth, 302, "%define api.value.type variant"},
    {"api.value.type", kAll, "union variant union-directive none yystype"},
    {"api.value.union.name", kC},
    {"define_location_comparison", kCpp, kTruth, 300, "%locations"},
    {"locations", kAll, kTruth},
    {"parse.assert", kAll, kTruth},
    {"parse.error", kAll, "simple verbose detailed custom"},
    {"parse.lac", kYacc | kLalrCpp, "none full"},
    {"parse.lac.es-capacity-initial", kYacc, "", 300, "%define parse.lac full"},
    {"parse.lac.memory-trace", kYacc, "failures full", 300, "%define parse.lac full"},
    {"parse.trace", kAll, kTruth},
    {"posix", kYacc, kTruth, 308},
    // Bison checks the values of these before it starts m4.
    {"lr.default-reduction", kAll},
    {"lr.keep-unreachable-state", kAll},
    {"lr.type", kAll},
    {"tool.xsltproc", kAll, "", 308},
});

// Bison reads these as their newer names, and warns of them itself. Gives the skeletons that have
// it.
int skeletonsOfOldName(std::string_view name) {
  if (c::isOneOf(name, {"filename_type", "global_tokens_and_yystype", "lex_symbol", "location_type",
                        "namespace", "parser_class_name", "variant"}))
    return kCpp;
  return c::isOneOf(name, {"api.push_pull", "api.tokens.prefix", "lr.default-reductions",
                           "lr.keep-unreachable-states", "lr.keep_unreachable_states", "stype"})
             ? kAll
             : 0;
}

std::vector<std::string> splitAtSpaces(std::string_view text) {
  std::vector<std::string> words;
  return boost::split(words, text, boost::is_space());
}

std::optional<std::string> nearest(const std::string& word, const std::vector<std::string>& known) {
  return spellingHint(Symbol(word), std::vector<Symbol>(known.begin(), known.end()));
}

// 0 if it is some other.
int skeletonOf(const GrammarFile& file) {
  const GrammarFile::Declaration* language = file.find("%language");
  const std::string name = language != nullptr ? boost::to_lower_copy(language->value()) : "c";
  if (const GrammarFile::Declaration* it = file.find("%skeleton")) {
    const std::map<std::string, int> known{
        {"yacc.c", kYacc}, {"glr.c", kGlr}, {"lalr1.cc", kLalrCpp}, {"glr.cc", kGlrCpp}};
    return known.contains(it->value()) ? known.at(it->value()) : 0;
  }
  return name == "c"     ? (file.glr ? kGlr : kYacc)
         : name == "c++" ? (file.glr ? kGlrCpp : kLalrCpp)
                         : 0;
}

class SettingChecker {
 public:
  SettingChecker(const GrammarFile& file, int version)
      : file_(file), version_(version), skeleton_(skeletonOf(file)) {
    if (skeleton_ == 0) return;
    for (const GrammarFile::Declaration& it : file.declarations) {
      if (it.directive.text == "%define" && !it.words.empty()) checkDefine(it);
      if (it.directive.text == "%code" && it.words.size() == 2) checkQualifier(it.words[0]);
    }
    checkCombinations();
  }

  std::vector<Diagnostic> faults;

 private:
  Diagnostic& refuse(std::string headline, Span place) {
    return faults.emplace_back(Diagnostic{ErrorKind::Syntax, std::move(headline), place});
  }

  void checkDefine(const GrammarFile::Declaration& define) {
    const auto& [name, place] = define.words[0];
    const auto it = std::ranges::find(kSettings, name, &Setting::name);
    const std::string unused = formatted("%define variable '{}' is not used", name);
    if (it == kSettings.end()) {
      std::vector<std::string> names;
      for (const Setting& each : kSettings) names.emplace_back(each.name);
      // A later Bison may know more.
      constexpr int kLatestKnown = 308;
      if ((skeletonsOfOldName(name) & skeleton_) == 0 && version_ <= kLatestKnown)
        refuse(unused, place).hint(nearest(name, names));
    } else if ((it->skeletons & skeleton_) == 0) {
      refuse(unused, place)
          .hint((it->skeletons & kCpp) == 0 && (skeleton_ & kCpp) != 0 ? "only a parser in C has it"
                : (it->skeletons & kC) == 0 && (skeleton_ & kC) != 0
                    ? "only a parser in C++ has it"
                    : "a GLR parser does not have it");
    } else if (version_ < it->since) {
      refuse(unused, place).hint(formatted("it needs Bison 3.{}", it->since % 100));
    } else if (!it->needs.empty() && !has(it->needs)) {
      refuse(unused, place).hint(formatted("it needs {}", it->needs));
    } else if (!it->values.empty()) {
      checkValue(define, splitAtSpaces(it->values));
    }
  }

  bool has(std::string_view need) const {
    if (need == "%locations") return file_.usesLocations || file_.setting("locations") == "true";
    const std::vector<std::string> words = splitAtSpaces(need);
    return file_.setting(words[1]) == words[2];
  }

  void checkValue(const GrammarFile::Declaration& define, std::vector<std::string> values) {
    const std::string& name = define.words[0].text;
    const std::string value = file_.setting(name);
    if (name == "api.value.type" && define.words.back().text.find_first_of("{\"") == 0) return;
    constexpr int kWithDetailedErrors = 306;
    if (name == "parse.error" && version_ < kWithDetailedErrors) values.resize(2);
    if (name == "api.pure" && skeleton_ == kGlr) values.resize(2);
    if (std::ranges::count(values, value) > 0) return;
    if (name == "api.value.type") values = {"union", "variant", formatted("{{{}}}", value)};
    refuse(formatted("invalid value for %define variable '{}': '{}'", name,
                     define.words.size() > 1 ? value : ""),
           define.words.back().span)
        .hint(nearest(value, values).value_or("it may be " + boost::join(values, ", ")));
  }

  void checkQualifier(const Word& qualifier) {
    const std::vector<std::string> known{"requires", "provides", "top"};
    if (std::ranges::count(known, qualifier.text) > 0 || qualifier.text == "epilogue") return;
    refuse(formatted("%code qualifier '{}' is not used", qualifier.text), qualifier.span)
        .hint(nearest(qualifier.text, known).value_or("it may be requires, provides or top"));
  }

  void checkCombinations() {
    const auto forbid = [&](bool isBad, std::string_view variable, const std::string& headline) {
      const GrammarFile::Declaration* it = file_.find("%define", variable);
      if (isBad && it != nullptr) refuse(headline, it->span());
    };
    const auto exclude = [&](std::string_view directive, bool isSet, std::string_view variable) {
      forbid(isSet && file_.find(directive) != nullptr, variable,
             formatted("'{}' and '%define {}' cannot be used together", directive, variable));
    };
    const std::string type = file_.setting("api.value.type");
    const std::string errors = file_.setting("parse.error");
    exclude("%union", type != "union-directive", "api.value.type");
    exclude("%yacc", type == "union", "api.value.type");
    exclude("%name-prefix", true, "api.prefix");
    exclude("%token-table", errors == "custom" || errors == "detailed", "parse.error");
    forbid(type == "variant" && skeleton_ != kLalrCpp, "api.value.type",
           "only a deterministic parser in C++ supports '%define api.value.type variant'");
    forbid((skeleton_ & kCpp) != 0 && file_.setting("api.token.constructor") == "true" &&
               type != "variant" && file_.find("%define", "variant") == nullptr,
           "api.token.constructor",
           "cannot use '%define api.token.constructor' without '%define api.value.type variant'");
  }

  const GrammarFile& file_;
  int version_;
  int skeleton_;
};

}  // namespace

std::vector<Diagnostic> findBadSettings(const GrammarFile& file, int version) {
  return SettingChecker(file, version).faults;
}

}  // namespace interpretar::lr
