#include "tests/harness/in_process.hpp"

#include <algorithm>
#include <map>

#include "engine/every_language.hpp"
#include "engine/output/printing.hpp"

namespace interpretar::test {
namespace {

using engine::Mode;

class OutcomeClient final : public engine::Client, private engine::Streams {
 public:
  explicit OutcomeClient(engine::Format format) : format_(format) {}
  void receive(engine::Event event) override { engine::print(event, format_, *this); }

  Outcome outcome = {};

 private:
  void out(std::string_view text) override { outcome.out += text; }
  void err(std::string_view text) override { outcome.err += text; }
  bool isMidLine() const override { return !outcome.out.empty() && outcome.out.back() != '\n'; }

  engine::Format format_;
};

}  // namespace

const engine::Language& describe(const std::string& language) {
  static const std::vector<engine::Language> languages = engine::everyLanguage();
  return *std::ranges::find(languages, language, &engine::Language::name);
}

Request::Request(const Flags& flags) {
  static const std::map<std::string, Mode> kModes{
      {"--check", Mode::Check},      {"--type", Mode::Type},    {"--emit=tokens", Mode::Tokens},
      {"--emit=parse", Mode::Parse}, {"--emit=ast", Mode::Ast}, {"--emit=dot", Mode::Dot}};
  for (const std::string& flag : flags) {
    const std::size_t equals = flag.find('=');
    const std::string name = flag.substr(0, equals);
    const std::string value = flag.substr(equals + 1);
    if (kModes.contains(flag)) {
      task.mode = kModes.at(flag);
    } else if (name == "--trace") {
      task.trace = value == "calls" ? engine::TraceLevel::Calls : engine::TraceLevel::Steps;
    } else if (name == "--timeout") {
      settings.timeout = std::stod(value);
    } else if (flag == kByRules) {
      settings.evaluator = engine::Evaluator::Rules;
    } else if (flag == "--no-types") {
      settings.checksTypes = false;
    } else if (flag == "--json") {
      json = true;
    } else if (flag == "--explain") {
      explains = true;
    } else if (flag == "--strict") {
      standard = grading::Standard::Strict;
    } else if (name != "--max-memory") {
      settings.choices[name.substr(2)] = value;  // the session refuses one that it does not know
    }
  }
}

Outcome runInProcess(const std::string& language, const std::string& program, const Flags& flags) {
  const engine::Language& description = describe(language);
  const Request request(flags);
  OutcomeClient client({request.json, description.errorsAreAnswers});
  engine::Session session(description, request.settings, client);
  if (request.explains) {
    session.explain({"<stdin>", program}, request.task);
  } else {
    session.run({"<stdin>", program}, request.task);
  }
  client.outcome.status = static_cast<int>(session.status());
  return client.outcome;
}

}  // namespace interpretar::test
