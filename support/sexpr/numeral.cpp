#include "support/sexpr/numeral.hpp"

#include <algorithm>

namespace interpretar {
namespace {

char lowered(char letter) {
  return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
}

class NumeralReader {
 public:
  NumeralReader(std::string_view text, int radix) : rest_(text), radix_(radix) {}

  std::optional<Numeral> read() {
    if (!readPrefixes()) return std::nullopt;
    Numeral numeral{radix_, {}, {}};
    if ((numeral.second = readImaginary())) return numeral;
    const auto real = readReal();
    if (!real) return std::nullopt;
    numeral.real = *real;
    if (rest_.empty()) return numeral;
    numeral.isPolar = take("@");
    numeral.second = numeral.isPolar ? readReal() : readImaginary();
    return numeral.second && rest_.empty() ? std::optional(numeral) : std::nullopt;
  }

 private:
  bool take(std::string_view word) {
    const auto sameLetter = [](char wanted, char found) { return wanted == lowered(found); };
    if (rest_.size() < word.size() ||
        !std::equal(word.begin(), word.end(), rest_.begin(), sameLetter)) {
      return false;
    }
    rest_.remove_prefix(word.size());
    return true;
  }

  bool readPrefixes() {
    bool hasRadix = false;
    while (take("#")) {
      if (!forcesInexact_ && (rest_.starts_with('e') || rest_.starts_with('E') ||
                              rest_.starts_with('i') || rest_.starts_with('I'))) {
        forcesInexact_ = take("i") || !take("e");
        continue;
      }
      radix_ = take("x") ? 16 : take("d") ? 10 : take("o") ? 8 : take("b") ? 2 : 0;
      if (radix_ == 0 || hasRadix) return false;
      hasRadix = true;
    }
    return true;
  }

  // A signed real, or a sign alone, then "i" and nothing more.
  std::optional<RealNumeral> readImaginary() {
    if (!rest_.starts_with('+') && !rest_.starts_with('-')) return std::nullopt;
    if (lowered(rest_.back()) != 'i') return std::nullopt;
    const std::string_view start = rest_;
    std::optional<RealNumeral> part = RealNumeral{.isNegative = rest_.starts_with('-'),
                                                  .isInexact = forcesInexact_.value_or(false),
                                                  .digits = "1"};
    if (rest_.size() > 2) {
      part = readReal();
    } else {
      rest_.remove_prefix(1);
    }
    if (part && take("i") && rest_.empty()) return part;
    rest_ = start;
    return std::nullopt;
  }

  std::optional<RealNumeral> readReal() {
    RealNumeral real;
    real.isNegative = take("-");
    const bool isSigned = real.isNegative || take("+");
    if (isSigned && (take("inf.0") || take("inf.f"))) {
      real.form = RealNumeral::Form::Infinity;
    } else if (isSigned && (take("nan.0") || take("nan.f"))) {
      real.form = RealNumeral::Form::NotANumber;
    } else if (!readMantissa(real) || !readExponent(real)) {
      return std::nullopt;
    }
    real.isInexact =
        forcesInexact_.value_or(real.isInexact || real.form != RealNumeral::Form::Finite);
    return real;
  }

  bool readMantissa(RealNumeral& real) {
    real.digits = takeDigits();
    const bool wasPadded = !real.digits.empty() && pad(real.digits, real);
    if (take("/")) {
      real.denominator = takeDigits();
      if (real.denominator.empty()) return false;
      pad(real.denominator, real);
    } else if (take(".")) {
      real.isInexact = true;
      std::string fraction = wasPadded ? "" : takeDigits();
      if (!real.digits.empty() || !fraction.empty()) pad(fraction, real);
      real.digits += fraction;
      real.exponent = -static_cast<std::int64_t>(fraction.size());
    }
    return !real.digits.empty();
  }

  bool readExponent(RealNumeral& real) {
    // Beyond this a double is 0 or infinite, and an exact number is over the limit.
    constexpr std::int64_t kLargest = 1'000'000'000'000;
    if (!take("e") && !take("d") && !take("f") && !take("s") && !take("l")) return true;
    const bool isNegative = take("-");
    if (!isNegative) take("+");
    const std::string digits = takeDigits();
    std::int64_t exponent = 0;
    for (const char digit : digits)
      exponent = std::min(exponent * radix_ + digitValue(digit), kLargest);
    real.exponent += isNegative ? -exponent : exponent;
    real.isInexact = true;
    return !digits.empty();
  }

  std::string takeDigits() {
    std::size_t count = 0;
    while (count < rest_.size() && digitValue(rest_[count]) < radix_) ++count;
    std::string digits(rest_.substr(0, count));
    rest_.remove_prefix(count);
    return digits;
  }

  // In 12## the signs stand for digits that are not known.
  bool pad(std::string& digits, RealNumeral& real) {
    const std::size_t before = digits.size();
    for (; take("#"); real.isInexact = true) digits += '0';
    return digits.size() > before;
  }

  std::string_view rest_;
  int radix_;
  std::optional<bool> forcesInexact_;
};

}  // namespace

bool Numeral::hasValue() const {
  const auto isSound = [](const RealNumeral& part) {
    return part.denominator.find_first_not_of('0') != std::string::npos &&
           (part.isInexact || part.form == RealNumeral::Form::Finite);
  };
  return isSound(real) && (!second || isSound(*second));
}

std::optional<Numeral> parseNumeral(std::string_view text, int radix) {
  return NumeralReader(text, radix).read();
}

int digitValue(char digit) {
  constexpr std::string_view kDigits = "0123456789abcdef";
  return static_cast<int>(std::min(kDigits.find(lowered(digit)), kDigits.size()));
}

}  // namespace interpretar
