// The page of --explain, in a real browser.

const assert = require("node:assert/strict");
const { spawnSync } = require("node:child_process");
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

/** Opens the page of a program. The test fails if the page throws or asks for anything. */
async function explain(t, language, program, fragment = "", options = {}) {
  const file = path.join(folder, "page.html");
  spawnSync(path.join(__dirname, `../../interpretar_${language}`), ["--explain", file], { input: program });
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
    const file = path.join(examples, language, fs.readdirSync(path.join(examples, language))[0]);
    const page = await explain(t, language, fs.readFileSync(file), "", phone);
    assert.equal(await page.getAttribute("html", "data-theme"), "dark");
    for (const tab of await page.locator("#tabs button").all()) {
      await tab.click();
      await page.keyboard.press("End");
      assert.equal(await page.evaluate("document.documentElement.scrollWidth"), 360, file);
    }
  }
});

test("an input without programs says so", async (t) => {
  const page = await explain(t, "lambda", "");
  assert.equal(await page.textContent("#view-notice"), "The input holds no program.");
});
