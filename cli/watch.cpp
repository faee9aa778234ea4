#include "cli/watch.hpp"

#include <poll.h>
#include <unistd.h>

#include <chrono>
#include <cstdlib>
#include <filesystem>
#include <system_error>
#include <utility>
#include <vector>

#include "cli/output_file.hpp"
#include "support/diagnostic.hpp"
#include "support/files.hpp"
#include "support/process/background.hpp"
#include "support/process/held_signals.hpp"
#include "support/process/scratch_folder.hpp"
#include "views/page.hpp"

namespace interpretar::cli {
namespace {

constexpr int kLookMilliseconds = 100;
// A quicker run is over before anyone could read that it is running.
constexpr int kLooksBeforeSayingSo = 5;

using Stamps = std::vector<std::pair<std::filesystem::file_time_type, std::uintmax_t>>;

class Watcher {
 public:
  Watcher(std::span<const std::string> inputs, const std::string& page)
      : inputs_(inputs),
        output_(openPage(page)),
        page_(views::htmlOf(views::Page().data({inputs.front()}))) {}

  // Returns when a signal is waiting to end the process.
  void watch(const std::function<int(const WatchedFiles&)>& run) {
    for (Stamps seen = stampsAfterAWhile(); !signals_.isOnePending();) {
      Stamps now = runUntilChanged(seen, run);
      // Wait until the editor has finished writing.
      while (now != seen && !signals_.isOnePending())
        seen = std::exchange(now, stampsAfterAWhile());
    }
    publish("stopped", "");
  }

 private:
  Stamps stampsAfterAWhile() const {
    poll(nullptr, 0, kLookMilliseconds);
    Stamps stamps;
    std::error_code missing;  // an editor may save by replacing the file
    for (const std::string& file : inputs_)
      stamps.emplace_back(std::filesystem::last_write_time(file, missing),
                          std::filesystem::file_size(file, missing));
    return stamps;
  }

  // Returns the files' new stamps, as soon as one differs from `seen`.
  Stamps runUntilChanged(const Stamps& seen, const std::function<int(const WatchedFiles&)>& run) {
    const ScratchFolder scratch;
    const std::string complaint = scratch.add({"complaint.txt", ""});
    const WatchedFiles files{scratch.path() + "/page.html", complaint};
    BackgroundProcess child([&] {
      signals_.release();
      return run(files);
    });
    Stamps now = seen;
    bool isRunning = true;
    for (int looks = 0; now == seen && !signals_.isOnePending(); now = stampsAfterAWhile()) {
      if (child.hasJustEnded()) {
        isRunning = false;
        collect(files);
      }
      if (isRunning && ++looks == kLooksBeforeSayingSo) publish("running", "");
    }
    return now;
  }

  void collect(const WatchedFiles& files) {
    if (std::filesystem::exists(files.page)) {
      page_ = readBytes(files.page, SIZE_MAX);
      version_ = std::to_string(std::chrono::system_clock::now().time_since_epoch().count());
      publish("ready", "");
    } else {
      publish("failed", readBytes(files.complaint, SIZE_MAX));
    }
    tryToWrite(STDERR_FILENO, localised("-- waiting for a change; Ctrl-C ends\n",
                                        "-- esperando un cambio; Ctrl-C termina\n"));
  }

  void publish(std::string state, std::string text) const {
    output_.write(views::withStatus(page_, {std::move(state), std::move(text), version_}));
  }

  HeldSignals signals_;  // so that the child is stopped, and the page says that we have
  std::span<const std::string> inputs_;
  OutputFile output_;
  std::string page_;
  std::string version_;  // empty until a run has made a page
};

}  // namespace

void watchFiles(std::span<const std::string> inputs, const std::string& page,
                const std::function<int(const WatchedFiles&)>& run) {
  Watcher(inputs, page).watch(run);
  std::abort();  // the signal has ended the process already
}

}  // namespace interpretar::cli
