// The page of --explain, in a real browser.

const assert = require("node:assert/strict");
const { spawn, spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { after, before, test } = require("node:test");
const { chromium } = require("playwright-core");

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "interpretar-"));
let browser;

function findChromium() {
  const candidates = process.env.PATH.split(path.delimiter).map((entry) => path.join(entry, "chromium"));
  return process.env.CHROMIUM ?? candidates.find((file) => fs.existsSync(file));
}

before(async () => {
  const args = ["--disable-background-networking", "--disable-component-update", "--disable-quic"];
  browser = await chromium.launch({ executablePath: findChromium(), args });
});

after(async () => {
  await browser?.close();
  fs.rmSync(folder, { recursive: true });
});

const root = path.join(__dirname, "../..");
const file = path.join(folder, "page.html");

/** Opens the page of a program. The command is a language, and perhaps arguments behind it. */
function explain(t, command, program, fragment = "", options = {}) {
  const [language, ...rest] = command.split(" ");
  spawnSync(path.join(root, `interpretar_${language}`), ["--explain", file, ...rest], { input: program, cwd: root });
  return open(t, fragment, options);
}

/** The test fails if the page throws or asks for anything. */
async function open(t, fragment = "", options = {}) {
  const page = await browser.newPage(options);
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("request", (request) => request.url().includes("page.html") || problems.push(request.url()));
  t.after(async () => {
    await page.close();
    assert.deepEqual(problems, []);
  });
  await page.goto(`file://${file}${fragment}`);
  return page;
}

const CALCULATOR = "grammar examples/grammar/calc.y examples/grammar/calc.l";
const stackOf = (page) => page.locator("#stack .chip > span").allTextContents();
const markOf = (page) => page.textContent("#source mark");

test("steps through a parse by button, key and slider", async (t) => {
  const page = await explain(t, "melon", "# ñ 😀\n1 + 2 * 3");
  assert.deepEqual(await stackOf(page), []);
  await page.click("#forward");
  assert.deepEqual(await stackOf(page), ["INTEGER"]);
  for (let i = 0; i < 8; i++) await page.keyboard.press("ArrowRight");
  assert.deepEqual(await stackOf(page), ["expr", '"+"', "expr"]);
  assert.equal(await markOf(page), "*");
  assert.match(await page.textContent("#action"), /shift.*"\*" binds tighter than "\+"/);
  assert.match(await page.textContent("#items .deciding"), /expr • "\*" expr/);
  await page.fill("#slider", "16");
  await page.click("#back");
  assert.equal(await markOf(page), "2 * 3");
  assert.match(page.url(), /step=15$/);
  await page.reload();
  assert.deepEqual(await stackOf(page), ["expr", '"+"', "expr", '"*"', "expr"]);
});

test("pointing at a node marks its source", async (t) => {
  const page = await explain(t, "melon", "1 + 2 * 3", "#view=tree");
  await page.locator("#tree g", { hasText: "*" }).hover();
  assert.equal(await markOf(page), "2 * 3");
});

test("shows the inference, and the run with its environment", async (t) => {
  const page = await explain(t, "lambda", "(lambda x.(neg x) 5);", "#view=types&step=999");
  assert.equal(await page.textContent("#steps .current"), "int");
  await page.click("#tab-run");
  await page.locator("#steps pre", { hasText: "eval((neg x)" }).click();
  assert.equal(await page.textContent("#bindings"), "x = 5");
  assert.equal(await markOf(page), "(neg x)");
});

test("a failing program has its page, and several have a chooser", async (t) => {
  const page = await explain(t, "flang", "{+ 1} {/ 1 0}", "#step=999");
  assert.match(await page.textContent("#action"), /^error.*Syntax error/);
  assert.equal(await markOf(page), "}");
  await page.selectOption("#chooser", { index: 1 });
  await page.click("#tab-run");
  await page.click("#last");
  assert.equal(await page.textContent("#steps .current"), "/: division by zero");
});

test("hostile program text stays text", async (t) => {
  const attack = "</script><img src=x onerror='document.title=1'><!--<script></style>";
  const program = `; ${attack}\n(display "${attack}") '|${attack}|`;
  const page = await explain(t, "pl", program);
  for (const tab of ["parser", "tree", "run"]) {
    await page.click(`#tab-${tab}`);
    await page.keyboard.press("End");
    assert.equal(await page.textContent("#source"), program);
    assert.equal(await page.locator("img").count(), 0);
  }
  assert.ok((await page.textContent("#answer")).startsWith(attack));
  assert.equal(await page.title(), "<stdin> · #lang pl");
});

test("a very deep program is cut, and says so", async (t) => {
  const page = await explain(t, "melon", `${"-".repeat(100000)}1`);
  for (const tab of ["parser", "tree", "types", "run"]) {
    await page.click(`#tab-${tab}`);
    await page.click("#last");
    assert.match(await page.textContent("#view-notice"), /cut after/);
  }
  assert.equal(await page.textContent("#answer"), "1\n");
});

test("every example fits a phone, in every view", async (t) => {
  const examples = path.join(__dirname, "../../examples");
  const phone = { viewport: { width: 360, height: 740 }, colorScheme: "dark" };
  for (const language of fs.readdirSync(examples)) {
    const example = path.join(examples, language, fs.readdirSync(path.join(examples, language))[0]);
    const page = language === "grammar" ? await explain(t, CALCULATOR, "1 + 2 * 3", "", phone)
      : await explain(t, language, fs.readFileSync(example), "", phone);
    assert.equal(await page.getAttribute("html", "data-theme"), "dark");
    for (const tab of await page.locator("#tabs button").all()) {
      await tab.click();
      await page.keyboard.press("End");
      assert.equal(await page.evaluate("document.documentElement.scrollWidth"), 360, example);
    }
  }
});

test("an input without programs says so", async (t) => {
  const page = await explain(t, "lambda", "");
  assert.equal(await page.textContent("#view-notice"), "The input holds no program.");
});

test("the automaton and the table show the step that the parser is at", async (t) => {
  const page = await explain(t, CALCULATOR, "1 + 2 * 3", "#view=parser&step=6");
  await page.click("#tab-automaton");
  assert.match(await page.textContent("#automaton .here"), /^State 11.*conflict on/);
  await page.locator("#automaton .state.current", { hasText: "'*' • expr" }).click();
  assert.match(await page.textContent("#automaton .here"), /^State 8/);
  await page.click("#tab-table");
  assert.deepEqual(await page.locator("#table td.marked").allTextContents(), ["s8/r1"]);
  await page.fill("#slider", "9");
  assert.deepEqual(await page.locator("#table td.marked").allTextContents(), ["11", "r3"]);
});

test("our own languages show the scanner's rule and the sets", async (t) => {
  const page = await explain(t, "melon", "iffy", "#view=tokens");
  assert.match(await page.textContent("#tokens .current"), /NAME.*\{name\}longest match/);
  await page.click("#tab-grammar");
  assert.match(await page.textContent("#sets"), /FOLLOW.*clause/);
});

test("a conflict has its input, its two trees and its cure, with no input given", async (t) => {
  const page = await explain(t, `${CALCULATOR} --check`, "");
  assert.equal(await page.textContent(".sentence"), "1 + 2 • * 3");
  assert.deepEqual(await page.locator(".side svg").allTextContents(), ["exprexpr1+exprexpr2*expr3", "exprexprexpr1+expr2*expr3"]);
  assert.match(await page.textContent("#cure"), /%left '\*' '\/'/);
  await page.click("#tab-automaton");
  await page.selectOption("#state", "3");
  assert.match(await page.textContent("#automaton .here"), /^State 3/);
});

test("a syntax error's page opens at the error", async (t) => {
  const page = await explain(t, CALCULATOR, "1 + * 2");
  assert.match(await page.textContent("#action"), /^error.*found `\*`/);
});

test("a grammar's names stay text", async (t) => {
  const attack = "</script><img/src=x>";
  fs.writeFileSync(path.join(folder, "odd.y"), `%%\n__proto__: __proto__ "${attack}" __proto__ | 'n';`);
  const page = await explain(t, `grammar ${path.join(folder, "odd.y")}`, `n ${attack} n ${attack} n`);
  for (const tab of await page.locator("#tabs button").all()) {
    await tab.click();
    assert.equal(await page.locator("img").count(), 0);
  }
  await page.click("#tab-ambiguity");
  assert.ok((await page.textContent(".side")).includes(attack));
});

test("under --watch an open page follows its file", async (t) => {
  const grammar = path.join(folder, "watched.y");
  fs.writeFileSync(grammar, "%%\ns: 'a';");
  const watcher = spawn(path.join(root, "interpretar_grammar"), [grammar, "-e", "b", "--explain", file, "--watch"]);
  t.after(() => watcher.kill());
  await new Promise((resolve) => watcher.stderr.on("data", (text) => String(text).includes("waiting") && resolve()));
  const page = await open(t, "#view=table");
  fs.writeFileSync(grammar, "%%\ns: missing;");
  await page.getByText("Bison refuses").first().waitFor();
  fs.writeFileSync(grammar, "%%\ns: 'b';");
  await page.locator("#answer", { hasText: "accept" }).waitFor({ state: "attached" });
  assert.match(await page.title(), /4 states/);
});
