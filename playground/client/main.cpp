// The engine of the page. An instance serves one request, so nothing passes from one to the next.

#include <algorithm>
#include <cstdlib>
#include <filesystem>

#include "engine/every_language.hpp"
#include "engine/learner/comparison_session.hpp"
#include "engine/session.hpp"
#include "eval/runtime/limits/memory_budget.hpp"
#include "grading/plan.hpp"
#include "grammar/sexpr/wxme/document.hpp"
#include "playground/client/learner_tokens.hpp"
#include "playground/client/page_client.hpp"
#include "playground/client/solution_check.hpp"
#include "playground/host/host.hpp"

namespace interpretar::playground {
namespace {

using engine::Json, engine::Mode, engine::Status;
using Job = Request::Job;

// A phone can still spare this much.
constexpr std::size_t kMaxMemory = std::size_t{512} << 20U;

constexpr std::string_view kTopDown = "ll1";

std::vector<engine::Choice> grammarChoices() {
  std::vector<engine::Choice> all{
      {"lr", "How to build the table; auto is the file's own way", {"auto"}},
      {"notation", "How to read the grammar; auto goes by its text", {"auto"}},
      {"start", "Parse from this symbol", {}}};
  for (const auto& [word, method] : lr::kMethodWords) all[0].values.emplace_back(word);
  all[0].values.emplace_back(kTopDown);
  for (const auto& [word, notation] : lr::kNotationWords) all[1].values.emplace_back(word);
  return all;
}

// "auto" stands for the enumerator 0.
template <class Words>
auto meaningOf(const std::string& chosen, const Words& words) {
  const auto found = std::ranges::find(words, chosen, &Words::value_type::first);
  return found != words.end() ? found->second : decltype(found->second)();
}

Status describe() {
  Json all = Json::object();
  const auto add = [&](std::string_view language, std::span<const engine::Choice> choices) {
    Json& list = all[std::string(language)] = Json::array();
    for (const auto& [name, help, values] : choices)
      list.push_back({{"name", name}, {"help", help}, {"values", values}});
  };
  for (const engine::Language& language : engine::everyLanguage())
    add(language.name, language.choices);
  add("grammar", grammarChoices());
  host::call({"result", engine::asLine(all)});
  return Status::Success;
}

// The text of a saved file.
Status decode(const std::string& bytes) {
  Source source(bytes);
  try {
    if (bytes.starts_with(wxme::kMark)) {
      const wxme::Document document = wxme::unpack(bytes);
      source.replaceText(document.runs, document.objects);
    }
  } catch (const wxme::Damage& damage) {
    host::call({"result", wxme::describe(damage)});
    return Status::Refused;
  }
  host::call({"result", source.text(source.span())});
  return Status::Success;
}

template <class Session>
void installLastResort(Session& session) {
  rt::setLastResort([&session](Diagnostic (*describe)()) {
    rt::stopUsingMalloc();
    session.reportFatal(describe());
  });
}

Status serveProgram(const engine::Language& language, const Request& request) {
  const File& file = request.files.at(0);
  PageClient client(request.job, {.errorsAreAnswers = language.errorsAreAnswers});
  engine::Session session(language, {.timeout = request.timeout, .choices = request.options},
                          client);
  installLastResort(session);
  if (request.job == Job::Explain) {
    host::call({"result", session.explain({file.name, file.text})});
  } else {
    session.run({file.name, file.text},
                {.mode = request.job == Job::Check ? Mode::Check : Mode::Run});
  }
  if (request.job == Job::Check) sendTokens(file, session.classifyTokens(file.text));
  // The instance is about to be dropped, which is quicker than the destructors.
  std::_Exit(static_cast<int>(session.status()));
}

engine::GrammarFiles grammarFilesOf(const Request& request) {
  const auto fileFor = [&](std::string_view role) -> std::optional<engine::GrammarFiles::File> {
    const File* file = request.fileFor(role);
    return file != nullptr ? std::optional<engine::GrammarFiles::File>({file->name, file->text})
                           : std::nullopt;
  };
  // The page has no folders.
  const auto readHeader = [&](const std::string& path,
                              std::size_t most) -> std::optional<std::string> {
    const auto found = std::ranges::find(
        request.files, std::filesystem::path(path).filename().string(), &File::name);
    if (found == request.files.end() || found->role == "text" || found->text.size() > most)
      return std::nullopt;
    return found->text;
  };
  const auto listFiles = [&](const std::string& /*folder*/) {
    std::vector<std::string> names;
    for (const File& file : request.files) names.push_back(file.name);
    return names;
  };
  engine::GrammarFiles files{
      fileFor("grammar").value(), fileFor("scanner"), {}, {readHeader, listFiles}};
  if (const auto input = fileFor("text")) files.inputs.push_back(*input);
  return files;
}

Status serveComparison(const Request& request, const engine::GrammarSettings& settings,
                       PageClient& client) {
  const File& other = *request.fileFor("other");
  engine::ComparisonSession session(grammarFilesOf(request), settings);
  std::vector<Message> errors = session.loadReference();
  if (errors.empty()) errors = session.loadOther({other.name, other.text});
  if (errors.empty() && request.job == Job::Run) {
    const auto outcome =
        session.compareWith(0, grading::ExamPlan().count, grading::ExamPlan().seed);
    if (const auto* found = get_if<lr::Comparison>(&outcome)) {
      client.receiveFinding(
          engine::Compared{{request.fileFor("grammar")->name, other.name}, *found});
      return found->disagreement ? Status::Error : Status::Success;
    }
    errors.push_back(get<Message>(outcome));
  }
  for (const Message& error : errors) client.receiveFinding(engine::Refusal{error});
  return errors.empty()                       ? Status::Success
         : errors[0].kind == ErrorKind::Limit ? Status::Limit
                                              : Status::Refused;
}

Status serveGrammar(const Request& request) {
  for (const File& file : request.files) {
    if (request.job == Job::Check && file.role != "text")
      sendTokens(file, classifyLearnerTokens(file));
  }
  const std::string& table = request.options.at("lr");
  const engine::GrammarSettings settings{
      .mode =
          request.job == Job::Check || request.fileFor("text") == nullptr ? Mode::Check : Mode::Run,
      .tools = {.notation = meaningOf(request.options.at("notation"), lr::kNotationWords),
                .method = meaningOf(table, lr::kMethodWords),
                .start = request.options.at("start"),
                .memory = kMaxMemory},
      .isTopDown = table == kTopDown,
      .makesPage = request.job == Job::Explain,
      .triesCures = request.job != Job::Check,
      .timeout = request.timeout};
  PageClient client(request.job, {});
  const bool compares = request.fileFor("other") != nullptr && request.job != Job::Explain;
  // With an input, its answer comes before the comparison.
  if (compares && request.job == Job::Run && request.fileFor("text") == nullptr)
    std::_Exit(static_cast<int>(serveComparison(request, settings, client)));
  engine::GrammarSession session(grammarFilesOf(request), settings, client,
                                 std::bind_front(&PageClient::receiveFinding, &client));
  installLastResort(session);
  session.run();
  if (settings.makesPage) host::call({"result", session.page(request.fileFor("grammar")->name)});
  Status status = session.status();
  if (compares && status != Status::Refused)
    status = std::max(status, serveComparison(request, settings, client));
  std::_Exit(static_cast<int>(status));
}

// A runaway recursion in a student's interpreter must reach this limit before the browser's stack
// is full, because that would end the whole check.
std::size_t memoryFor(const Request& request) {
  constexpr std::size_t kForASolution = std::size_t{32} << 20U;
  const bool checksSolution = request.job == Job::Run && request.language == "flang" &&
                              holdsSolution(engine::flangLanguage(), request);
  return checksSolution ? kForASolution : kMaxMemory;
}

Status serve(Request& request, const std::vector<std::string>& words) {
  if (request.job == Job::Describe) return describe();
  if (request.job == Job::Decode) return decode(words.at(1));
  for (const engine::Language& language : engine::everyLanguage()) {
    if (language.name != request.language) continue;
    if (!holdsSolution(language, request)) return serveProgram(language, request);
    if (request.job == Job::Run) return checkSolution(language, engine::plLanguage(), request);
    // Its underlines and its steps are those of a pl file.
    request.options.clear();
    return serveProgram(engine::plLanguage(), request);
  }
  return serveGrammar(request);
}

int serveReportingLimits(Request& request, const std::vector<std::string>& words) {
  try {
    return static_cast<int>(serve(request, words));
  } catch (const Failure& failure) {
    host::call({"write", "err", failure.diagnostic.headline + '\n'});
  } catch (const std::bad_alloc&) {
    host::call({"write", "err", rt::outOfMemory().headline + '\n'});
  }
  return rt::kLimitStatus;
}

}  // namespace
}  // namespace interpretar::playground

int main() {
  using namespace interpretar;
  const SessionTables tables;  // for all that happens outside a session
  const std::vector<std::string> words = host::call({"request"});
  playground::Request request(nlohmann::json::parse(words.at(0)));
  return engine::runWithEngine(playground::memoryFor(request),
                               [&] { return playground::serveReportingLimits(request, words); });
}
