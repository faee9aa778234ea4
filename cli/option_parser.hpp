#pragma once

// What the command lines of all the programs have in common.

#include <CLI/CLI.hpp>

#include "cli/options.hpp"

namespace interpretar::cli {

struct Usage {
  std::string_view name;  // as in interpretar_<name>
  std::string about;
  std::string footer;  // it ends with an example
  std::function<void(CLI::App&, Options&)> addOptions;
  // Called after all options are parsed. It may throw CLI::ParseError.
  std::function<void(const CLI::App&, std::vector<std::string> files, Options&)> finish;
};

// Adds --json, the limits and --color to the program's own options.
CommandLine parseAs(const Usage& usage, int argc, const char* const* argv);

CLI::Option* addTextOption(CLI::App& app, const std::string& flag, const std::string& value,
                           const std::string& help,
                           const std::function<void(const std::string&)>& set);
CLI::Option* addFiles(CLI::App& app, const std::string& help);
CLI::Option* addEmitOption(CLI::App& app, Mode& mode, const std::string& help,
                           const std::vector<std::pair<std::string, Mode>>& more = {});
// --explain and --watch.
void addPageOptions(CLI::App& app, Options& options);

// All of them stay in memory.
constexpr std::size_t kMostPrograms = 100'000;
std::uint64_t parseWhole(const std::string& flag, const std::string& text, std::uint64_t least,
                         std::uint64_t most);
CLI::Option* addAgainstOption(CLI::App& app, GradingOptions& it, const std::string& value,
                              const std::string& help);
void addSeedOption(CLI::App& app, GradingOptions& it);
// --jobs, --report and --feedback.
void addClassOptions(CLI::App& app, GradingOptions& it);

// An option that sets `target` to the meaning of one of a few words.
template <class T>
CLI::Option* addWordOption(CLI::App& app, const std::string& flag, T& target,
                           const std::vector<std::pair<std::string, T>>& meanings,
                           const std::string& help) {
  std::string words;
  for (const auto& [word, meaning] : meanings) words += (words.empty() ? "" : "|") + word;
  return addTextOption(app, flag, words, help, [=, &target](const std::string& given) {
    const auto found = std::ranges::find(meanings, given, &std::pair<std::string, T>::first);
    if (found == meanings.end()) throw CLI::ValidationError(flag, "expected one of " + words);
    target = found->second;
  });
}

}  // namespace interpretar::cli
