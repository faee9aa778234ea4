#include "cli/watch.hpp"

#include "cli/options.hpp"

namespace interpretar::cli {

void watchFiles(std::span<const std::string> /*inputs*/, const std::string& /*page*/,
                const std::function<int(const WatchedFiles&)>& /*run*/) {
  throw UsageError{
      "the npm package has no --watch. Use the playground, which follows your typing."};
}

}  // namespace interpretar::cli
