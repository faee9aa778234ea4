#include "cli/interpreter/repl.hpp"

#include <algorithm>
#include <array>
#include <csignal>
#include <utility>

#include "cli/interpreter/completion.hpp"
#include "support/files.hpp"
#include "support/unicode.hpp"

namespace interpretar::cli {
namespace {

using engine::Language, engine::Session, engine::Task, engine::TraceLevel;

struct ReplCommand {
  std::string_view name;
  std::string_view operand;
  std::string_view help;
  Task task = {};
};

constexpr auto kCommands = std::to_array<ReplCommand>({
    {":type", "PROGRAM", "show its type", {.mode = Mode::Type}},
    {":ast", "PROGRAM", "show its tree", {.mode = Mode::Ast}},
    {":parse", "PROGRAM", "show the steps of its parse", {.mode = Mode::Parse}},
    {":trace", "PROGRAM", "run it step by step", {.trace = TraceLevel::Steps}},
    {":calls", "PROGRAM", "run it, and show its calls", {.trace = TraceLevel::Calls}},
    {":tokens", "PROGRAM", "show its tokens", {.mode = Mode::Tokens}},
    {":load", "FILE", "run a file, and keep its definitions"},
    {":reload", "", "load the last file again"},
    {":env", "", "list the definitions"},
    {":help", "", "show this list"},
    {":quit", "", "leave (exit and Ctrl-D work too)"},
});

constexpr std::string_view kBlanks = " \t\n";

std::string_view trimmed(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(kBlanks), text.size()));
  return text.substr(0, text.find_last_not_of(kBlanks) + 1);
}

class Repl {
 public:
  Repl(const Language& language, Session& session, Task task, Console& console)
      : language_(language),
        session_(session),
        task_(task),
        console_(console),
        editor_(formatted("{}.history", language.name), std::bind_front(&Repl::complete, this)) {}

  void run() {
    console_.out(formatted("Interpretar {}: {}. Type :help for help.\n", INTERPRETAR_VERSION,
                           language_.title));
    while (!hasEnded_) {
      std::string line;
      if (!readLine(formatted("{}> ", language_.name), line)) continue;
      const std::string_view entry = trimmed(line);
      if (entry.starts_with(':')) {
        const std::string_view word = entry.substr(0, entry.find_first_of(kBlanks));
        runCommand(word, trimmed(entry.substr(word.size())));
      } else if (meansToLeave(entry)) {
        hasEnded_ = true;
      } else {
        answer(line, task_);
      }
      rememberEntry();
    }
  }

 private:
  // False after Ctrl-C or Ctrl-D.
  bool readLine(std::string prompt, std::string& text) {
    if (console_.isMidLine()) console_.out("\n");
    console_.flush();
    const std::size_t before = text.size();
    const LineEditor::Outcome outcome = editor_.readLine(std::move(prompt), text);
    typed_ += text.substr(before);
    if (outcome != LineEditor::Outcome::Line) console_.out("\n");
    hasEnded_ = outcome == LineEditor::Outcome::End;
    return outcome == LineEditor::Outcome::Line;
  }

  void rememberEntry() { editor_.remember(std::exchange(typed_, "")); }

  bool meansToLeave(std::string_view entry) const {
    if (entry.starts_with('(') && entry.ends_with(')')) entry = entry.substr(1, entry.size() - 2);
    if (entry != "exit" && entry != "quit") return false;
    const ShownBindings defined = session_.definitions();
    return std::ranges::count(defined, entry, &ShownBinding::name) == 0;
  }

  LineEditor::Completion complete(std::string_view before) const {
    const std::size_t blank = before.find(' ');
    if (before.starts_with(":l") && blank < before.size())
      return completePath(before.substr(blank + 1));
    if (!before.starts_with(':') || blank < before.size())
      return completeName(before, session_.knownWords());
    LineEditor::Completion found{before.size()};
    for (const ReplCommand& command : kCommands) {
      if (command.name.starts_with(before) && isAvailable(command))
        found.words.emplace_back(command.name);
    }
    return found;
  }

  void answer(std::string text, Task task) {
    Session::Entry entry = session_.classify(text);
    for (; entry == Session::Entry::Incomplete; entry = session_.classify(text)) {
      if (readLine(formatted("{:>{}} ", "...", language_.name.size() + 1), text)) continue;
      if (!hasEnded_) return;
      break;
    }
    rememberEntry();  // now, because the program may never end
    if (entry != Session::Entry::Blank) session_.runEntry({"<repl>", text}, task);
  }

  // A command may be shortened to any prefix of its name.
  void runCommand(std::string_view word, std::string_view operand) {
    const auto command = std::find_if(
        kCommands.begin(), kCommands.end(),
        [&](const ReplCommand& known) { return word.size() > 1 && known.name.starts_with(word); });
    if (command == kCommands.end()) {
      console_.err(formatted("There is no command {}. Type :help for the list.\n",
                             withVisibleControls(word)));
    } else if (command->name == ":quit") {
      hasEnded_ = true;
    } else if (command->name == ":help") {
      showHelp();
    } else if (command->name == ":env") {
      showDefinitions();
    } else if (command->name == ":reload") {
      loaded_.empty() ? console_.err("No file has been loaded yet.\n") : load(loaded_);
    } else if (!isAvailable(*command)) {
      console_.err(formatted("There are no static types in {}.\n", language_.title));
    } else if (operand.empty()) {
      console_.err(formatted("Usage: {} {}\n", command->name, command->operand));
    } else if (command->name == ":load") {
      load(loaded_ = withHome(operand));
    } else {
      answer(std::string(operand) + '\n', command->task);
    }
  }

  bool isAvailable(const ReplCommand& command) const {
    return command.task.mode != Mode::Type || language_.hasTypes;
  }

  void load(const std::string& path) {
    try {
      session_.runEntry({path, openFile(path)},
                        {.mode = task_.mode, .trace = task_.trace, .keepsLets = true});
    } catch (const FileError& error) {
      console_.err(formatted("{}\n", error.what()));
    }
  }

  void showDefinitions() {
    const ShownBindings all = session_.definitions();
    if (all.empty()) console_.out("Nothing is defined.\n");
    for (const auto& [name, value] : all)
      console_.out(withVisibleControls(formatted("{} = {}", name, value)) + '\n');
  }

  void showHelp() {
    console_.out(formatted("Type a program, such as  {}\n", language_.example));
    if (!language_.howToDefine.empty()) console_.out(formatted("{}\n", language_.howToDefine));
    console_.out("Tab completes a name. Ctrl-C stops a program, or drops what you are typing.\n");
    for (const ReplCommand& command : kCommands) {
      if (!isAvailable(command)) continue;
      console_.out(formatted("  {:8}{:10}{}\n", command.name, command.operand, command.help));
    }
  }

  const Language& language_;
  Session& session_;
  Task task_;
  Console& console_;
  LineEditor editor_;
  std::string typed_;   // the lines of the current entry
  std::string loaded_;  // the file that was loaded last
  bool hasEnded_ = false;
};

}  // namespace

void runRepl(const engine::Language& language, engine::Session& session, engine::Task task,
             Console& console) {
  // Without SA_RESTART, so that Ctrl-C also ends the wait for a line.
  struct sigaction action {};
  action.sa_handler = [](int /*signal*/) { rt::interrupt(); };
  sigaction(SIGINT, &action, nullptr);
  Repl(language, session, task, console).run();
}

}  // namespace interpretar::cli
