/* global data, byId, element, markSource, numberLines, parserView, treeView, traceView */

/**
 * A run that fails ends with its error.
 * @param {Program} program
 * @returns {TraceStep[]}
 */
function stepsOfRun({ run, error }) {
  if (!error || run.length === 0) return run;
  return [...run, { depth: 0, text: error.headline, span: error.span, bindings: [], isError: true }];
}

/** @type {Record<string, (root: HTMLElement, program: Program) => View>} */
const views = {
  parser: parserView,
  tree: (root, program) => treeView(root, program, goTo),
  types: (root, program) => traceView(root, program.types, ":", goTo),
  run: (root, program) => traceView(root, stepsOfRun(program), "=", goTo),
};
if (!data.hasTypes) delete views.types;

const slider = /** @type {HTMLInputElement} */ (byId("slider"));
const chooser = /** @type {HTMLSelectElement} */ (byId("chooser"));
const place = { program: 0, view: "parser", step: 0 };
/** @type {View | null} */
let view = null;

/**
 * @param {string} id
 * @param {string} text
 */
function notify(id, text) {
  byId(id).textContent = text;
  byId(id).hidden = text === "";
}

/**
 * @param {number} number
 * @param {number} count
 */
function within(number, count) {
  return Math.max(0, Math.min(Math.trunc(number) || 0, count - 1));
}

/** @param {number} step */
function goTo(step) {
  const steps = view?.steps ?? 0;
  place.step = within(step, steps);
  if (steps > 0) view?.show(place.step);
  slider.max = String(steps);
  slider.value = String(place.step + 1);
  byId("counter").textContent = `${Math.min(place.step + 1, steps)} / ${steps}`;
  for (const id of ["first", "back"]) byId(id).ariaDisabled = String(place.step === 0);
  for (const id of ["forward", "last"]) byId(id).ariaDisabled = String(place.step >= steps - 1);
  history.replaceState(null, "", `#program=${place.program + 1}&view=${place.view}&step=${place.step + 1}`);
}

/**
 * @param {number} programIndex
 * @param {string} name
 * @param {number} step
 */
function openView(programIndex, name, step = 0) {
  place.program = chooser.selectedIndex = within(programIndex, data.programs.length);
  place.view = Object.hasOwn(views, name) ? name : "parser";
  for (const tab of byId("tabs").children) tab.ariaCurrent = String(tab.id === `tab-${place.view}`);
  const program = data.programs[place.program];
  byId("view").replaceChildren();
  notify("view-notice", program ? "" : "The input holds no program.");
  if (program) {
    byId("answer").textContent = program.answer || "(nothing is printed)";
    byId("answer").className = program.error ? "failed" : "";
    view = views[place.view](byId("view"), program);
    notify("view-notice", view.notice);
    if (view.steps === 0) {
      byId("view").replaceChildren(element("p", {},
        program.error ? `The program does not get this far: ${program.error.headline}` : "There are no steps to show."));
      markSource(program.error?.span ?? program.span, program.error !== null);
    }
  }
  goTo(step);
}

function openFragment() {
  const wanted = new URLSearchParams(location.hash.slice(1));
  openView(Number(wanted.get("program")) - 1, wanted.get("view") ?? "", Number(wanted.get("step")) - 1);
}

/** @param {boolean} isDark */
function setTheme(isDark) {
  document.documentElement.dataset.theme = isDark ? "dark" : "light";
  byId("theme").textContent = isDark ? "Light" : "Dark";
}

function connectControls() {
  /** @type {[string, string, () => number][]} */
  const moves = [
    ["first", "Home", () => 0],
    ["back", "ArrowLeft", () => place.step - 1],
    ["forward", "ArrowRight", () => place.step + 1],
    ["last", "End", () => Infinity],
  ];
  for (const [id, key, target] of moves) {
    byId(id).addEventListener("click", () => goTo(target()));
    document.addEventListener("keydown", (event) => {
      if (event.key !== key || event.altKey || event.ctrlKey || event.metaKey || event.target === chooser) return;
      event.preventDefault();
      goTo(target());
    });
  }
  slider.addEventListener("input", () => goTo(slider.valueAsNumber - 1));
  chooser.addEventListener("change", () => openView(chooser.selectedIndex, place.view));
  window.addEventListener("hashchange", openFragment);
  window.addEventListener("resize", () => openView(place.program, place.view, place.step));

  const prefersDark = matchMedia("(prefers-color-scheme: dark)");
  setTheme(prefersDark.matches);
  prefersDark.addEventListener("change", () => setTheme(prefersDark.matches));
  byId("theme").addEventListener("click", () => setTheme(document.documentElement.dataset.theme !== "dark"));
}

function fillFrame() {
  document.title = byId("title").textContent = `${data.name} · ${data.language}`;
  numberLines();
  notify("source-notice", [
    data.sourceWasCut ? "The source was cut." : "",
    data.programsLeftOut > 0 ? `The last ${data.programsLeftOut} programs were cut from this page.` : "",
  ].join(" ").trim());
  chooser.append(...data.programs.map(({ summary }, index) => element("option", {}, `${index + 1}. ${summary}`)));
  chooser.hidden = data.programs.length < 2;
  for (const name of Object.keys(views)) {
    const tab = element("button", { id: `tab-${name}`, type: "button" }, name[0].toUpperCase() + name.slice(1));
    tab.addEventListener("click", () => openView(place.program, name));
    byId("tabs").append(tab);
  }
}

fillFrame();
connectControls();
openFragment();
