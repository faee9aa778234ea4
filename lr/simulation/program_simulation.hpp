#pragma once

// A parse by Bison's files, with their scanner and their C.

#include "lr/simulation/main_function.hpp"
#include "lr/simulation/parse_simulation.hpp"
#include "lr/simulation/rule_actions.hpp"
#include "lr/simulation/scanner.hpp"

namespace interpretar::lr {

struct SimulationOptions {
  TokenOverrides overrides = {};
  bool explainsTokens = false;
};

class ProgramSimulation final : public ParseSimulation {
 public:
  // The scanner gets `text`, whose place is that of `input`.
  ProgramSimulation(const Project& project, const Actions& actions, const Source& input,
                    std::string_view text, SimulationOptions options);

  void parse() override;
  void scanOnly() override;
  // We read any encoding and any line ends, but the real scanner gets the bytes. If that would
  // change the verdict, this says so.
  void compareWithSavedBytes(std::string_view bytes);
  // Warns if the input is refused only because the project has single bytes where it has UTF-8.
  void compareWithScannersEncoding();

 private:
  std::optional<int> nextToken() override;
  ParserControl act(int rule, const Forest& forest, int top) override {
    return ruleActions_.act(rule, forest, top);
  }
  bool survivesError() override { return ruleActions_.survivesError(); }

  TokenSource& startScanner();
  void parseOnce();
  void judgeSuccess();
  void noteStandingGuesses();
  void noteHooks();
  void compareWithWaryReading();
  void guess(std::string what, Span place, std::string label = {});

  const Project& project_;
  const Actions& actions_;
  SimulationOptions options_;
  c::Machine machine_;
  MainFunction main_;
  RuleActions ruleActions_;
};

}  // namespace interpretar::lr
