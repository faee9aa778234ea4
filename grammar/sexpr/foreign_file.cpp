#include "grammar/sexpr/foreign_file.hpp"

#include "grammar/sexpr/wxme/document.hpp"

namespace interpretar::sexpr {
namespace {

Diagnostic unreadable(const wxme::Damage& damage, Span mark) {
  return syntaxError(describe(damage), mark)
      .hint("if DrRacket still opens it, use File > Save Other > Save Definitions As Text");
}

}  // namespace

std::optional<Diagnostic> openForeignFile(Input& input) {
  Source& source = input.source();
  const Span mark = input.token();
  const std::string bytes = source.takeForeignBytes().value_or("");
  if (!bytes.starts_with(wxme::kMark)) {
    if (source.text(source.lineAround(mark.begin)).find("wxme") != std::string_view::npos)
      return unreadable(
          {"another editor has changed how it starts", source.lineAndColumn(mark.begin).line},
          mark);
    return syntaxError("#reader is not supported", mark)
        .hint("DrRacket adds this line for its teaching languages; put a #lang line in its place");
  }
  try {
    const wxme::Document document = wxme::unpack(bytes);
    currentPlace = {mark.begin, mark.begin};
    source.replaceText(document.runs, document.objects);
  } catch (const wxme::Damage& damage) {
    return unreadable(damage, mark);
  }
  input.rewind();
  return std::nullopt;
}

std::optional<Diagnostic> refuseObjectIn(const Source& source, Span token) {
  const Source::Object* object = source.firstObjectIn(token);
  if (object == nullptr) return std::nullopt;
  Diagnostic error =
      syntaxError(formatted("the code holds {}", object->name), object->span, "this is not text");
  error.cause = Cause::BadToken;
  return error.hint("in DrRacket, put text in its place, or move it into a comment");
}

}  // namespace interpretar::sexpr
