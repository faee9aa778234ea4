#pragma once

// The life of any of the programs, from its command line to its exit status.

#include <functional>

#include "cli/console.hpp"

namespace interpretar::cli {

struct Command {
  std::string_view name;  // as in interpretar_<name>
  MessageLanguage messageLanguage;
  const rt::ManagedHeap& heap;
  std::function<CommandLine()> parse;
  // It runs on the large stack, and may throw UsageError, SettingsError or FileError.
  std::function<Status(const Options&, Console&)> serve;
};

int runProcess(const Command& command);

// If the code that reached a limit cannot be stopped, `report` is called and the process ends.
void installLastResort(Console& console, std::function<void(const Diagnostic&)> report);

}  // namespace interpretar::cli
