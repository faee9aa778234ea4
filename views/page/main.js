/* global data, byId, element, markSource, messageLines, showSource, followFile, isProbe, parserView, automatonView, tableView,
   tokensView, grammarView, conflictView, checkView, treeView, typesView, runView */

/**
 * A wide tab is about the grammar, and takes the source's room too.
 * @type {Record<string, {title: string, open: (root: HTMLElement, program: Program) => View, isWide?: boolean}>}
 */
const tabs = {
  tokens: { title: "Tokens", open: (root, program) => tokensView(root, program, goTo) },
  parser: { title: "Parser", open: parserView },
  automaton: { title: "Automaton", open: automatonView },
  table: { title: "Table", open: tableView },
  tree: { title: "Tree", open: (root, program) => treeView(root, program, goTo) },
  types: { title: "Types", open: (root, program) => typesView(root, program, goTo) },
  run: { title: "Run", open: (root, program) => runView(root, program, { variant: place.variant, choose: openVariant, goTo }) },
  grammar: { title: "Grammar", open: grammarView, isWide: true },
  conflict: { title: "Conflicts", open: (root) => conflictView(root, data.findings?.conflict ?? [], goTo), isWide: true },
  ambiguity: { title: "Two trees", open: (root) => conflictView(root, data.findings?.ambiguity ?? [], goTo), isWide: true },
  check: { title: "Check", open: checkView, isWide: true },
};
/** These step through the same parse, so a change among them keeps the step. */
const PARSE_TABS = ["parser", "automaton", "table"];

const slider = /** @type {HTMLInputElement} */ (byId("slider"));
const chooser = /** @type {HTMLSelectElement} */ (byId("chooser"));
const place = { program: 0, view: "parser", variant: 0, step: 0 };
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
  for (const id of ["forward", "over", "out", "last"]) byId(id).ariaDisabled = String(place.step >= steps - 1);
  const variant = place.variant > 0 ? `&model=${place.variant + 1}` : "";
  history.replaceState(null, "", `#program=${place.program + 1}&view=${place.view}${variant}&step=${place.step + 1}`);
}

/**
 * @param {number} programIndex
 * @param {string} name
 * @param {number} step
 */
function openView(programIndex, name, step = 0) {
  place.program = chooser.selectedIndex = within(programIndex, data.programs.length);
  place.view = data.tabs.includes(name) ? name : firstTab();
  for (const tab of byId("tabs").children) tab.ariaCurrent = String(tab.id === `tab-${place.view}`);
  const program = data.programs[place.program];
  place.variant = within(place.variant, program?.runs.length ?? 0);
  const tab = tabs[place.view];
  const isAboutGrammar = tab.isWide || (!program && ["automaton", "table"].includes(place.view));
  document.body.className = isAboutGrammar ? "wide" : ["tokens", "automaton", "table"].includes(place.view) ? "roomy" : "";
  byId("view").replaceChildren();
  if (program) {
    byId("answer").replaceChildren(...messageLines(program.answer || "(nothing is printed)", program.error?.headline));
  }
  view = program || isAboutGrammar ? tab.open(byId("view"), program) : null;
  notify("view-notice", view?.notice ?? "The input holds no program.");
  byId("controls").hidden = view?.isStill ?? false;
  for (const id of ["over", "out"]) byId(id).hidden = !view?.over;
  if (view?.steps === 0) {
    byId("view").replaceChildren(element("p", {},
      program.error ? `The program does not get this far: ${program.error.headline}` : "There are no steps to show."));
    markSource(program.error?.span ?? program.span, program.error !== null);
  }
  goTo(step);
}

function firstTab() {
  const isRefused = data.findings?.messages.some(({ kind }) => kind === "error");
  return (isRefused ? [] : ["parser", "conflict"]).find((name) => data.tabs.includes(name)) ?? "check";
}

/** @param {number} variant */
function openVariant(variant) {
  place.variant = variant;
  openView(place.program, "run");
}

/**
 * The tab and the step at which a program fails.
 * @param {Program | undefined} program
 * @returns {[string, number] | null}
 */
function failureOf(program) {
  if (!program) return null;
  const inParse = program.parse.findIndex(({ action }) => action === "error");
  if (inParse >= 0) return ["parser", inParse];
  if (!program.error) return null;
  const inRun = program.runs.findIndex(({ message }) => message !== null);
  if (program.types.message !== null && (inRun < 0 || program.runs[inRun].steps.length === 1)) return ["types", Infinity];
  place.variant = Math.max(inRun, 0);
  return [inRun >= 0 ? "run" : "parser", Infinity];
}

/** @param {number} program */
function openAtFailure(program) {
  openView(program, ...(failureOf(data.programs[within(program, data.programs.length)]) ?? [place.view, 0]));
}

function openFragment() {
  const wanted = new URLSearchParams(location.hash.slice(1));
  const firstFailing = data.programs.findIndex(({ error }) => error !== null);
  const program = wanted.has("program") || wanted.has("view") || wanted.has("step") ? Number(wanted.get("program")) - 1 : firstFailing;
  place.view = wanted.get("view") ?? "";
  place.variant = Number(wanted.get("model")) - 1;
  if (wanted.has("view") || wanted.has("step")) openView(program, place.view, Number(wanted.get("step")) - 1);
  else openAtFailure(program);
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
    ["over", "ArrowDown", () => view?.over?.(place.step) ?? place.step],
    ["out", "ArrowUp", () => view?.out?.(place.step) ?? place.step],
    ["last", "End", () => Infinity],
  ];
  for (const [id, key, target] of moves) {
    byId(id).addEventListener("click", () => goTo(target()));
    document.addEventListener("keydown", (event) => {
      if (event.key !== key || byId(id).hidden || event.altKey || event.ctrlKey || event.metaKey || event.target instanceof HTMLSelectElement) return;
      event.preventDefault();
      goTo(target());
    });
  }
  slider.addEventListener("input", () => goTo(slider.valueAsNumber - 1));
  chooser.addEventListener("change", () => openAtFailure(chooser.selectedIndex));
  window.addEventListener("hashchange", openFragment);
  window.addEventListener("resize", () => openView(place.program, place.view, place.step));

  const prefersDark = matchMedia("(prefers-color-scheme: dark)");
  setTheme(prefersDark.matches);
  prefersDark.addEventListener("change", () => setTheme(prefersDark.matches));
  byId("theme").addEventListener("click", () => setTheme(document.documentElement.dataset.theme !== "dark"));
}

function fillFrame() {
  document.title = byId("title").textContent = [data.name, data.language].filter(Boolean).join(" · ");
  showSource();
  notify("source-notice", [
    data.sourceWasCut ? "The source was cut." : "",
    data.programsLeftOut > 0 ? `The last ${data.programsLeftOut} programs were cut from this page.` : "",
  ].join(" ").trim());
  chooser.append(...data.programs.map(({ summary }, index) => element("option", {}, `${index + 1}. ${summary}`)));
  chooser.hidden = data.programs.length < 2;
  for (const name of data.tabs) {
    const count = name === "check" ? data.findings?.messages.length : 0;
    const tab = element("button", { id: `tab-${name}`, type: "button" }, tabs[name].title, count ? ` (${count})` : "");
    tab.addEventListener("click", () =>
      openView(place.program, name, PARSE_TABS.includes(name) && PARSE_TABS.includes(place.view) ? place.step : 0));
    byId("tabs").append(tab);
  }
}

if (data.followsFile) followFile();
if (!isProbe) {
  fillFrame();
  connectControls();
  openFragment();
}
