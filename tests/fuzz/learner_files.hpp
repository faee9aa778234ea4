#pragma once

#include <string_view>

namespace interpretar::test {

// By the fuzzer's name: the reader of one notation with its table, that of .l files, or reading and
// following actions.
void fuzzLearnerFile(std::string_view fuzzer, std::string_view bytes);

}  // namespace interpretar::test
