#include "engine/output/printing.hpp"

#include "engine/output/json.hpp"
#include "support/unicode.hpp"
#include "support/visit.hpp"
#include "trace/wording.hpp"

namespace interpretar::engine {
namespace {

// A case for each kind of event.
struct EventPrinter {
  void operator()(const Answer& it) const {
    if (!format.json) {
      const bool hasBoth = !it.value.empty() && !it.type.empty();
      return streams.out(formatted("{}{}{}{}\n", label(), it.value, hasBoth ? ":" : "", it.type));
    }
    Json object{{"value", it.value.empty() ? it.type : it.value}};
    if (!it.type.empty()) object["type"] = it.type;
    writeLabelled(std::move(object));
  }

  void operator()(const Error& it) const {
    if (format.json) {
      writeLabelled({{"error", errorAsJson(it.message)}});
    } else if (format.errorsAreAnswers) {
      const std::string headline = withVisibleControls(it.message.headline);
      streams.out(label() + streams.outHighlight()(headline, views::Role::Error) + '\n');
    } else {
      return writeToErrors(it.message);
    }
    streams.err(views::describePlaces(it.message, streams.errHighlight()));
  }

  void operator()(const TestOutcome& it) const {
    if (!format.json) return;  // as text, each language prints its own summary
    Json object{{"test", it.name}, {"line", it.line}, {"passed", it.result.passed}};
    if (const auto& mismatch = it.result.mismatch)
      object.update({{"expected", mismatch->expected}, {"got", mismatch->got}});
    streams.out(asLine(object));
  }

  void operator()(const Warning& it) const { writeToErrors(it.message); }
  void operator()(const Remark& it) const { streams.err(withVisibleControlsInLines(it.text)); }
  void operator()(const Printed& it) const { writeText(it.text); }
  void operator()(const View& it) const {
    writeText((file.empty() || format.json ? "" : "== " + withVisibleControls(file) + '\n') +
              it.text);
  }
  void operator()(const TraceStep& it) const {
    writeText((streams.isMidLine() ? "\n" : "") + formatStep(it));
  }

  std::string label() const {
    return model.empty() && file.empty() ? "" : model + withVisibleControls(file) + ": ";
  }

  void writeLabelled(Json object) const {
    if (!model.empty()) object["model"] = model;
    if (!file.empty()) object["file"] = file;
    streams.out(asLine(object));
  }

  void writeText(std::string_view text) const {
    if (!format.json) return streams.out(text);
    if (!text.empty()) writeLabelled({{"output", text}});
  }

  void writeToErrors(const Message& message) const {
    const views::Highlight highlight = streams.errHighlight();
    streams.err(highlight(withVisibleControlsInLines(message.headline), views::Role::Error) + '\n' +
                views::describePlaces(message, highlight));
  }

  const std::string& model;
  const std::string& file;
  Format format;
  Streams& streams;
};

}  // namespace

void print(const Event& event, Format format, Streams& streams) {
  visit(EventPrinter{event.model, event.file, format, streams}, event.body);
}

}  // namespace interpretar::engine
