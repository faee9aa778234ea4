#include <gtest/gtest.h>

#include "support/decimal.hpp"
#include "support/diagnostic.hpp"
#include "support/message.hpp"
#include "support/session_tables.hpp"
#include "support/sexpr/numeral.hpp"
#include "support/source.hpp"
#include "support/spelling.hpp"

namespace interpretar {
namespace {

using namespace std::string_literals;

std::string decodeByteByByte(const std::string& bytes) {
  Decoder decoder;
  std::string text;
  for (const char byte : bytes) decoder.feed({&byte, 1}, text);
  decoder.feed({}, text);
  return text;
}

TEST(Decoder, DoesNotDependOnWhereChunksEnd) {
  EXPECT_EQ(decodeByteByByte("\xEF\xBB\xBFñ\r\n😀\r\r\n"), "ñ\n😀\n\n");
  EXPECT_EQ(decodeByteByByte("\xFF\xFE"
                             "a\0\x3D\xD8\x00\xDE"s),
            "a😀");
  EXPECT_EQ(decodeByteByByte("#!x\n1\x1A\r\n"), "\n1");
  EXPECT_EQ(decodeByteByByte("#"), "#");
  EXPECT_EQ(decodeByteByByte("1\x1A\n2"), "1\x1A\n2");
}

TEST(Decoder, ReadsWhatIsNotUtf8AsWindows1252) {
  EXPECT_EQ(decodeByteByByte("\x93\xE9\x94"), "“é”");
  EXPECT_EQ(decodeByteByByte("\xED\xA0\x80"), "í\u00A0€");  // a surrogate
  EXPECT_EQ(decodeByteByByte("\xE0\x80\x80"), "à€€");       // too long
  EXPECT_EQ(decodeByteByByte("\uFFFD"), "\uFFFD");
}

TEST(Source, CountsColumnsInCharacters) {
  std::string line;
  for (int i = 0; i < 300; ++i) line += "é\t";
  Source& source = Source::fromText("name", "first\n" + line + "x");
  const LineAndColumn last = source.lineAndColumn(source.span().end - 1);
  EXPECT_EQ(last.line, 2U);
  EXPECT_EQ(last.column, 601U);
  EXPECT_EQ(&Source::containing({source.span().end, source.span().end}), &source);
}

TEST(Source, ASpanHasOneBeforeAnyIsRead) {
  const SessionTables tables;
  const Message message = messageOf(limitReached("early"));
  EXPECT_EQ(message.place.file, "<no source>");
  EXPECT_EQ(message.place.start.line, 1U);
}

TEST(Source, ASpanBeyondItsTextIsAtItsEnd) {
  const SessionTables tables;
  Source::fromText("name", "ab\ncd");
  const Span beyond{5000, 5010};
  EXPECT_EQ(placeOf(beyond).start.line, 2U);
  EXPECT_EQ(placeOf(beyond).start.column, 3U);
  EXPECT_EQ(Source::containing(beyond).text(beyond), "");
  EXPECT_EQ(summarise(beyond), "");
}

TEST(Source, SummariesLeaveCommentsOut) {
  Source source("one ; note\n   two three");
  source.noteComment({4, 10});
  EXPECT_EQ(source.summary(source.span(), 9), "one two t…");
}

TEST(Symbol, EqualTextsAreOneSymbol) {
  const Symbol first("name0");
  for (int i = 0; i < 5000; ++i)
    ASSERT_EQ(Symbol("name" + std::to_string(i)).text(), "name" + std::to_string(i));
  EXPECT_EQ(Symbol("name0"), first);
  EXPECT_TRUE(Symbol("").empty());
}

TEST(Numeral, TellsNumbersFromSymbols) {
  for (const char* text : {"-3", "1/2", ".5", "1.", "1e2", "+inf.0", "+i", "1-2.5i", "#xFF",
                           "#e#b1.1", "1@2", "1#.#"}) {
    EXPECT_TRUE(parseNumeral(text)) << text;
  }
  for (const char* text :
       {"", "-", "1+", "n-1", "..", "+.", "1e", "i", "1i", "1/", "#x", "#b2", "inf.0", "#e#e1"}) {
    EXPECT_FALSE(parseNumeral(text)) << text;
  }
  EXPECT_FALSE(parseNumeral("1/00")->hasValue());
}

TEST(Decimal, IsTakenFromTheStartOfAText) {
  std::string_view text = "-2.5e3M";
  EXPECT_EQ(takeDecimal(text), -2500);
  EXPECT_EQ(text, "M");
  for (std::string_view other : {"", " 1", "+1", "inf", "nan", "-", ".", "e1", "1e999"})
    EXPECT_EQ(takeDecimal(other), std::nullopt) << other;
}

TEST(Spelling, SuggestsOnlyANearName) {
  const std::vector known{Symbol("length"), Symbol("x")};
  EXPECT_EQ(spellingHint(Symbol("lenght"), known), "did you mean length?");
  EXPECT_EQ(spellingHint(Symbol("X"), known), "did you mean x?");
  EXPECT_EQ(spellingHint(Symbol("y"), known), std::nullopt);
}

}  // namespace
}  // namespace interpretar
