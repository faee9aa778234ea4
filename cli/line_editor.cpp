#include "cli/line_editor.hpp"

#include <histedit.h>
#include <langinfo.h>

#include <cerrno>
#include <clocale>
#include <cstdio>
#include <string_view>

namespace interpretar::cli {
namespace {

constexpr int kHistoryLines = 1000;

EditLine* startEditor() {
  // libedit drops what the locale cannot decode, and sources are UTF-8 whatever the locale is.
  std::setlocale(LC_CTYPE, "");
  if (std::string_view(nl_langinfo(CODESET)) != "UTF-8") std::setlocale(LC_CTYPE, "C.UTF-8");
  return el_init("interpretar", stdin, stdout, stderr);
}

char* promptOf(EditLine* editor) {
  void* prompt = nullptr;
  el_get(editor, EL_CLIENTDATA, &prompt);
  return static_cast<std::string*>(prompt)->data();
}

}  // namespace

LineEditor::LineEditor() : history_(history_init(), history_end), editor_(startEditor(), el_end) {
  HistEvent event;
  history(history_.get(), &event, H_SETSIZE, kHistoryLines);
  history(history_.get(), &event, H_SETUNIQUE, 1);
  el_set(editor_.get(), EL_CLIENTDATA, &prompt_);
  el_set(editor_.get(), EL_PROMPT, promptOf);
  el_set(editor_.get(), EL_EDITOR, "emacs");
  el_set(editor_.get(), EL_HIST, history, history_.get());
  el_set(editor_.get(), EL_SIGNAL, 1);
  el_set(editor_.get(), EL_BIND, "^I", "ed-insert", nullptr);
  el_set(editor_.get(), EL_BIND, "\\e[3~", "ed-delete-next-char", nullptr);
  el_source(editor_.get(), nullptr);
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
  if (HistEvent event; !typed.empty()) history(history_.get(), &event, H_ENTER, typed.c_str());
  text += typed + '\n';
  return Outcome::Line;
}

}  // namespace interpretar::cli
