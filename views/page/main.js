// The page of --explain: it puts the source, the answer and the tabs together.
import { Address } from "./address.js";
import { byId, fill } from "./elements.js";
import { Explainer } from "./explainer.js";
import { answerProbe, describeStatus, followFile, isProbe } from "./following.js";
import { linkedText, programsLeftOut } from "./messages.js";
import { SourceView } from "./source_view.js";
import { connectTheme } from "./theme.js";

/**
 * @param {string} id
 * @param {string} text
 */
function notify(id, text) {
  if (byId(id).textContent !== text) byId(id).textContent = text;
}

/** @param {Address} address */
function makeExplainer(address) {
  const source = new SourceView();
  /** @type {Explainer} */
  const explainer = new Explainer({
    setFiles: (files) => source.update(files),
    setPlace: (place) => address.write(place),
    setScene({ data, program }, layout) {
      document.title = byId("title").textContent = [data.name, data.language].filter(Boolean).join(" · ");
      document.body.className = layout;
      byId("main").hidden = false;
      notify("programs-notice", programsLeftOut(data));
      byId("answer-box").hidden = !program;
      fill(byId("answer"), ...(program?.answer.length ? linkedText(program.answer, explainer, program.error?.headline) : ["(nothing is printed)"]));
    },
    mark(marks, isLink) {
      if (isLink && document.body.classList.replace("wide", "roomy")) explainer.redraw();
      source.mark(marks);
      if (isLink) source.root.scrollIntoView({ block: "nearest" });
    },
  });
  byId("title").after(explainer.chooser);
  byId("main").before(explainer.tabs);
  byId("program").prepend(source.root, explainer.tests.root);
  byId("main").append(explainer.stage);
  return explainer;
}

/**
 * @param {PageData} data
 * @param {WatchStatus | null} status
 */
function startPage(data, status) {
  const address = new Address();
  const explainer = makeExplainer(address);
  const wanted = address.read();
  connectTheme();
  if (status) notify("watch", describeStatus(status));
  explainer.update(data);
  explainer.restore(wanted);

  document.addEventListener("keydown", (event) => explainer.controls.handleKey(event));
  window.addEventListener("hashchange", () => explainer.restore(address.read()));
  window.addEventListener("resize", () => explainer.redraw());
  if (!status) return;
  followFile(status, (now, newData) => {
    notify("watch", describeStatus(now));
    if (newData) explainer.update(newData);
  });
}

const [statusText, dataText] = ["status", "data"].map((id) => byId(id).textContent || "null");
if (!isProbe()) startPage(JSON.parse(dataText), JSON.parse(statusText));
else if (statusText !== "null") answerProbe(JSON.parse(statusText), dataText);
