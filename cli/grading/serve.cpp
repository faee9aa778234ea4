// --serve: another of our programs is checking the interpreter inside this file.

#include <unistd.h>

#include <array>
#include <utility>

#include "cli/grading/commands.hpp"
#include "grading/running/solution_server.hpp"
#include "support/files.hpp"

namespace interpretar::cli {

Status serveSolution(const engine::Language& language, const Options& options) {
  grading::SolutionServer server(language.loadSolution,
                                 Source::fromStream(*options.file, openFile(*options.file)),
                                 *options.grading.servedFunction);
  const std::unique_ptr<ByteStream> input = openStandardInput();
  std::string request;
  std::array<char, 4096> chunk;
  while (const std::size_t count = input->read(chunk)) {
    // The next request comes only after the reply.
    if (request.append(chunk.data(), count).ends_with('\n'))
      writeAll(STDOUT_FILENO, "<stdout>", server.answer(std::exchange(request, {})) + '\n');
  }
  return Status::Success;
}

}  // namespace interpretar::cli
