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

/** Opens the page of a program. The command is a language, and perhaps arguments after it. */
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
const stepOf = (page) => page.textContent("#steps .current");
const bindingsOf = (page) => page.locator("#environments text").allTextContents();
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
  await page.uncheck("#folds");
  await page.locator("#steps pre", { hasText: "eval((neg x)" }).click();
  assert.deepEqual(await bindingsOf(page), ["x = 5"]);
  assert.equal(await markOf(page), "(neg x)");
});

const FAILING = `let mod = fun a b -> a - a / b * b nuf in
let g = fun n -> 1 + mod 10 n nuf in
g 5 + g 0 tel tel`;

test("a failing run opens at its error, with its calls, its environment and its notes", async (t) => {
  const page = await explain(t, "melon", FAILING);
  assert.match(await stepOf(page), /^Error de división/);
  assert.deepEqual(await page.locator("#calls pre").allTextContents(), ["mod 10 0 line 2", "g 0 line 3"]);
  assert.deepEqual((await bindingsOf(page)).slice(0, 2), ["b = 0", "a = 10"]);
  assert.match(await page.textContent("#answer"), /en la llamada g 0/);
});

test("a type error opens at the end of the inference", async (t) => {
  const page = await explain(t, "lambda", "1; (neg neg);");
  assert.match(page.url(), /program=2&view=types/);
  assert.match(await stepOf(page), /^Type error/);
});

test("steps over and out of calls, and folds what is done", async (t) => {
  const page = await explain(t, "melon", FAILING);
  await page.locator("#calls pre", { hasText: "g 0" }).click();
  const done = page.locator("#steps pre", { hasText: /\(g 5\) = 1$/ });
  await done.click();
  await page.click("#over");
  assert.equal(await stepOf(page), "= 1");
  await page.locator("#steps pre", { hasText: "(mod 10 n) = 0" }).locator("button").click();
  await page.locator("#steps pre", { hasText: /\] \(a - / }).click();
  await page.click("#out");
  assert.equal(await stepOf(page), "= 0");
  await page.keyboard.press("ArrowUp");
  assert.equal(await stepOf(page), "= 1");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowDown");
  assert.match(await stepOf(page), /^Error de división/);
});

test("a closure has an arrow to its own environment", async (t) => {
  const programs = {
    flang: "{with {f {with {k 1} {fun {x} k}}} {/ f 0}}",
    pl: "#lang pl untyped\n(let ([f (let ([k 1]) (lambda (x) k))]) (/ f 0))",
  };
  for (const [language, program] of Object.entries(programs)) {
    const page = await explain(t, language, program);
    assert.equal(await page.textContent("#environments .leaf text"), "k = 1", language);
    assert.equal(await page.locator("#environments .keeps").count(), 1);
  }
});

test("each model has its own run", async (t) => {
  const page = await explain(t, "flang --model=all", "{with {x 1} x}", "#view=run&step=3");
  assert.equal(await stepOf(page), "eval(x, [x = 1])");
  await page.getByRole("button", { name: "subst" }).click();
  await page.fill("#slider", "3");
  await page.reload();
  assert.equal(await stepOf(page), "eval(1)");
});

test("long lines wrap, and keep their numbers in sight", async (t) => {
  const page = await explain(t, "melon", `1 +\n${"2 + ".repeat(200)}nada`);
  assert.equal(await markOf(page), "nada");
  assert.equal(await page.locator("#source i").count(), 2);
  assert.ok(await page.evaluate("listing.scrollWidth <= listing.clientWidth"));
});

test("a failing program has its page, and several have a chooser", async (t) => {
  const page = await explain(t, "flang", "{+ 1} {/ 1 0}");
  assert.match(await page.textContent("#action"), /^error.*Syntax error/);
  assert.equal(await markOf(page), "}");
  await page.selectOption("#chooser", { index: 1 });
  assert.equal(await stepOf(page), "/: division by zero");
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
