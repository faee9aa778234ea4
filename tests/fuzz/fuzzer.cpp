// Run as fuzz_read_<language>, it fuzzes the scanner, the grammar and their views; as
// fuzz_run_<language>, checking and evaluation under limits; as fuzz_wxme_pl, the reader of
// DrRacket's files; as fuzz_types_pl, pl's type checker. Those named
// fuzz_…_grammar are in learner_files.hpp.

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string>

#include "grammar/sexpr/wxme/document.hpp"
#include "tests/fuzz/learner_files.hpp"
#include "tests/harness/in_process.hpp"

extern "C" int LLVMFuzzerRunDriver(int* argc, char*** argv,
                                   int (*test)(const std::uint8_t*, std::size_t));

namespace {

// libFuzzer calls us with no parameter of our own.
// NOLINTBEGIN(*-global-variables)
std::string name;
std::string language;
bool onlyReads = false;
bool isWxme = false;
bool onlyTypes = false;
// NOLINTEND(*-global-variables)

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  std::string program(data, data + size);
  if (language == "grammar") {
    interpretar::test::fuzzLearnerFile(name, program);
    return 0;
  }
  if (isWxme && !program.starts_with(interpretar::wxme::kMark))
    program.insert(0, interpretar::wxme::kMark);
  const bool hasTypes = language == "melon" || language == "lambda";
  const std::vector<std::string> views{"--emit=tokens", "--emit=ast", "--emit=parse", "--check"};
  const std::vector<std::string> runs{"--json", "--engine=rules", "--trace",
                                      hasTypes ? "--type" : "--explain"};
  // The length picks the option, so that an input stays an ordinary program.
  interpretar::test::Flags flags{(onlyReads ? views : runs)[size % 4], "--timeout=0.01"};
  if (onlyTypes) {
    flags.front() = "--check";
    if (!program.starts_with("#lang")) program.insert(0, "#lang pl\n");
  }
  if (language == "flang" && !onlyReads) flags.emplace_back("--model=all");
  const auto outcome = interpretar::test::runInProcess(language, program, flags);
  // Whatever goes wrong must be explained.
  if (outcome.status != 0 && outcome.err.empty()) std::abort();
  return 0;
}

// Moves libFuzzer's loop to the interpreter's stack, where it calls this a second time.
extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv) {
  if (!language.empty()) return 0;
  name = (*argv)[0];
  language = name.substr(name.rfind('_') + 1);
  onlyTypes = name.ends_with("types_pl");
  isWxme = name.ends_with("wxme_pl");
  onlyReads = isWxme || name.ends_with("read_" + language);
  if (std::freopen("/dev/null", "r", stdin) == nullptr) std::abort();
  constexpr std::size_t kMaxMemory = std::size_t{128} << 20U;
  std::exit(interpretar::engine::runWithEngine(
      kMaxMemory, [&] { return LLVMFuzzerRunDriver(argc, argv, LLVMFuzzerTestOneInput); }));
}
