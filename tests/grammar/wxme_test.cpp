// DrRacket's WXME files. Those in samples/ were saved by the editor of Racket 8.7.

#include <gmock/gmock.h>

#include "grammar/sexpr/wxme/document.hpp"
#include "tests/harness/expect.hpp"
#include "tests/harness/in_process.hpp"

namespace interpretar::test {
namespace {

using testing::HasSubstr;

std::string sample(const std::string& name) {
  return readFile(PROJECT_FOLDER "/tests/grammar/samples/" + name + ".wxme");
}

// A file with no styles, and the classes text, comment box, and one that nobody knows.
std::string file(const std::string& version, const std::vector<std::string>& pieces) {
  std::string text = std::string(wxme::kMark) + version + R"( ##
    3  7 #"wxtext\0" 3 1  13 #"comment-snip\0" 1 0  5 #"odd\33\0" 1 0
    0  0  0 1  0 )" + std::to_string(pieces.size());
  for (const std::string& piece : pieces) text += '\n' + piece;
  return text + "\n0\n";
}

std::string textPiece(const std::string& string) { return "0 0 0 " + string + " 0"; }

TEST(Wxme, CommentBoxesAreBlanksAndCommentsMayHoldAnything) {
  expectAnswer("pl", sample("comment-box"), "3 tests passed.");
}

TEST(Wxme, AnObjectIsNamedAtTheLineThatDrRacketShows) {
  const Outcome outcome = run("pl", sample("image"));
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, HasSubstr("the code holds an image\n<stdin>:3:9:"));
}

TEST(Wxme, AnObjectSpoilsOnlyItsOwnProgram) {
  EXPECT_EQ(run("fr", sample("fr")).out,
            "(int 3)\nSyntax error: the code holds a number box\n(true)\n");
}

TEST(Wxme, EverySExpressionLanguageReadsIt) {
  expectAnswer("flang",
               file("0108", {textPiece(R"(4 #"{+ 1")"), "1 2 0 0", textPiece(R"(2 #"2}")")}), "3");
  expectAnswer("firstorder", file("0108", {textPiece(R"(17 #"{define {} for 1}")")}), "1");
}

TEST(Wxme, EachVersionWritesItsStringsInItsOwnWay) {
  expectAnswer("pl", file("0108", {textPiece(R"(5 (#"\"\316" #"\273\"\n"))")}), "\"λ\"");
  expectAnswer("pl", file("0109", {textPiece(R"(2 (7 #"1" #"2"))"), textPiece("2 7")}), "1212");
  expectAnswer("pl",
               file("0110", {"1 2 1 (7 1\n5\n)", textPiece("1 7"), textPiece("2 (8 2\n\n6\n)")}),
               "5\n6");
}

TEST(Wxme, AnObjectInAStringOrOfAnUnknownClassIsAnError) {
  const std::string quote = textPiece(R"(1 #"\"")");
  EXPECT_THAT(run("pl", file("0108", {quote, "2 0", quote})).err,
              HasSubstr("an object of the class odd?\n"));
}

TEST(Wxme, LineEndsThatGitHasChangedDoNoHarm) {
  std::string changed;
  for (const char byte : sample("comment-box"))
    changed += byte == '\n' ? "\r\n" : std::string{byte};
  expectAnswer("pl", changed, "3 tests passed.");
}

TEST(Wxme, AFileThatIsCutAnywhereIsDamaged) {
  const std::string whole = sample("comment-box");
  for (std::size_t size = wxme::kMark.size(); size <= whole.find_last_not_of(" \n"); ++size)
    EXPECT_THROW(wxme::unpack(whole.substr(0, size)), wxme::Damage) << size;
}

TEST(Wxme, DamageIsExplained) {
  for (const auto& [text, words] : std::vector<std::pair<std::string, std::string>>{
           {file("0107", {}), "line 1: expected a version from 0108 to 0111"},
           {file("0108", {"9"}), "line 4: expected the class of a piece"},
           {file("0108", {textPiece(R"(3 #"1")")}), "line 4: expected some text of 3 bytes"},
           {file("0109", {textPiece("1 7")}), "line 4: expected some text"},
           {file("0110", {"1 99 1"}), "it ends before the contents of a box"},
           {"\n" + file("0108", {}), "another editor has changed how it starts"}}) {
    const Outcome outcome = runInProcess("pl", text);
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.err, HasSubstr(words));
  }
}

}  // namespace
}  // namespace interpretar::test
