#include "cli/interpreter/line_editor.hpp"

#include <fcntl.h>
#include <histedit.h>
#include <langinfo.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <clocale>
#include <cstdio>
#include <cstdlib>
#include <string_view>

#include "cli/output_file.hpp"
#include "support/files.hpp"
#include "support/unicode.hpp"

namespace interpretar::cli {
namespace {

constexpr int kHistoryEntries = 1000;
constexpr std::size_t kMostWordsListed = 60;

// As xterm, the Linux console and rxvt send them: Delete; Home and End; Ctrl and Alt with the
// arrows.
constexpr auto kKeys =
    std::to_array<std::pair<const char*, const char*>>({{"\\e[3~", "ed-delete-next-char"},
                                                        {"\\e[1~", "ed-move-to-beg"},
                                                        {"\\e[4~", "ed-move-to-end"},
                                                        {"\\e[1;5D", "ed-prev-word"},
                                                        {"\\e[1;5C", "em-next-word"},
                                                        {"\\e[1;3D", "ed-prev-word"},
                                                        {"\\e[1;3C", "em-next-word"},
                                                        {"\\eOd", "ed-prev-word"},
                                                        {"\\eOc", "em-next-word"},
                                                        {"\\e[3;5~", "em-delete-next-word"},
                                                        {"^W", "ed-delete-prev-word"},
                                                        {"^R", "em-inc-search-prev"},
                                                        {"^I", "complete"}});

EditLine* startEditor() {
  // libedit drops what the locale cannot decode, and sources are UTF-8 whatever the locale is.
  std::setlocale(LC_CTYPE, "");
  if (std::string_view(nl_langinfo(CODESET)) != "UTF-8") std::setlocale(LC_CTYPE, "C.UTF-8");
  return el_init("interpretar", stdin, stdout, stderr);
}

// Empty if the user has no home.
std::filesystem::path historyFileOf(std::string_view name) {
  const char* state = std::getenv("XDG_STATE_HOME");
  const char* home = std::getenv("HOME");
  if (state != nullptr && state[0] == '/')
    return std::filesystem::path(state) / "interpretar" / name;
  return home != nullptr && home[0] == '/'
             ? std::filesystem::path(home) / ".local/state/interpretar" / name
             : "";
}

using Entries = std::unique_ptr<History, void (*)(History*)>;

Entries loadHistory(const std::filesystem::path& file) {
  Entries it(history_init(), history_end);
  HistEvent event;
  history(it.get(), &event, H_SETSIZE, kHistoryEntries);
  history(it.get(), &event, H_SETUNIQUE, 1);
  history(it.get(), &event, H_LOAD, file.c_str());
  return it;
}

// libedit writes only to a real file. Empty if that fails.
std::string savedFormOf(const Entries& entries) {
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::tmpfile(), std::fclose);
  HistEvent event;
  if (!file || history(entries.get(), &event, H_SAVE_FP, file.get()) < 0 ||
      std::fflush(file.get()) != 0 || std::ferror(file.get()) != 0)
    return "";
  std::string text(std::ftell(file.get()), '\0');
  return pread(fileno(file.get()), text.data(), text.size(), 0) == std::ssize(text) ? text : "";
}

// Another REPL may have added to the file, so it is read again, while its folder is locked.
void addToHistoryFile(const std::filesystem::path& file, const std::string& entry) {
  const mode_t usual = umask(S_IRWXG | S_IRWXO);
  std::error_code ignored;
  std::filesystem::create_directories(file.parent_path(), ignored);
  if (const int folder = open(file.parent_path().c_str(), O_RDONLY | O_CLOEXEC); folder >= 0) {
    fchmod(folder, S_IRWXU);
    flock(folder, LOCK_EX);
    const Entries entries = loadHistory(file);
    HistEvent event;
    history(entries.get(), &event, H_ENTER, entry.c_str());
    try {
      if (const std::string text = savedFormOf(entries); !text.empty())
        OutputFile(file).write(text);
    } catch (const FileError&) {
      // A full disk must not end the REPL.
    }
    close(folder);
  }
  umask(usual);
}

std::string commonStartOf(const std::vector<std::string>& sorted) {
  std::size_t length =
      std::ranges::mismatch(sorted.front(), sorted.back()).in1 - sorted.front().begin();
  while (length > 0 && isContinuationByte(sorted.front()[length])) --length;
  return sorted.front().substr(0, length);
}

}  // namespace

LineEditor::LineEditor(std::string_view historyName, Complete complete)
    : complete_(std::move(complete)),
      historyFile_(historyFileOf(historyName)),
      history_(loadHistory(historyFile_)),
      editor_(startEditor(), el_end) {
  el_set(editor_.get(), EL_CLIENTDATA, this);
  el_set(editor_.get(), EL_PROMPT, promptOf);
  el_set(editor_.get(), EL_EDITOR, "emacs");
  el_set(editor_.get(), EL_HIST, history, history_.get());
  el_set(editor_.get(), EL_SIGNAL, 1);
  el_set(editor_.get(), EL_ADDFN, "complete", "Complete a word", completeWord);
  for (const auto& [key, command] : kKeys) el_set(editor_.get(), EL_BIND, key, command, nullptr);
  el_source(editor_.get(), nullptr);
}

LineEditor& LineEditor::ownerOf(EditLine* editor) {
  void* self = nullptr;
  el_get(editor, EL_CLIENTDATA, &self);
  return *static_cast<LineEditor*>(self);
}

char* LineEditor::promptOf(EditLine* editor) { return ownerOf(editor).prompt_.data(); }

// If there is nothing to complete, as in pasted text, Tab inserts a tab.
unsigned char LineEditor::completeWord(EditLine* editor, int /*key*/) {
  const LineInfo* line = el_line(editor);
  auto [length, words] = ownerOf(editor).complete_({line->buffer, line->cursor});
  std::ranges::sort(words);
  words.erase(std::unique(words.begin(), words.end()), words.end());
  std::string more = words.empty() ? "\t" : commonStartOf(words).substr(length);
  if (words.size() == 1 && !words[0].ends_with('/')) more += ' ';
  if (!more.empty()) return el_insertstr(editor, more.c_str()) == 0 ? CC_REFRESH : CC_ERROR;
  std::string list = "\n";
  for (std::size_t i = 0; i < std::min(words.size(), kMostWordsListed); ++i)
    list += withVisibleControls(words[i]) + "  ";
  std::puts((list + (words.size() > kMostWordsListed ? "…" : "")).c_str());
  return CC_REDISPLAY;
}

void LineEditor::remember(std::string entry) {
  entry.erase(entry.find_last_not_of(" \t\n") + 1);
  if (entry.empty()) return;
  HistEvent event;
  history(history_.get(), &event, H_ENTER, entry.c_str());
  addToHistoryFile(historyFile_, entry);
}

LineEditor::Outcome LineEditor::readLine(std::string prompt, std::string& text) {
  prompt_ = std::move(prompt);
  // Raw mode starts before the prompt shows, so that no key typed after it is taken by the
  // terminal.
  el_set(editor_.get(), EL_PREP_TERM, 1);
  int count = 0;
  errno = 0;
  const char* line = el_gets(editor_.get(), &count);
  if (line == nullptr) return count < 0 && errno == EINTR ? Outcome::Interrupted : Outcome::End;
  std::string typed = line;
  if (typed.ends_with('\n')) typed.pop_back();
  text += typed + '\n';
  return Outcome::Line;
}

}  // namespace interpretar::cli
