// The page under --watch.
const assert = require("node:assert/strict");
const { execFileSync, spawn } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { focusOf, folder, open, pageFile, press, root, save, stepOf, textsOf } = require("./browser.js");


/** Returns once the first page is there. */
async function watch(t, language, ...rest) {
  fs.rmSync(pageFile, { force: true });
  const watcher = spawn(path.join(root, `interpretar_${language}`), [...rest, "--explain", pageFile, "--watch"], { stdio: ["ignore", "ignore", "ignore"] });
  const ended = once(watcher, "exit");
  t.after(() => (watcher.kill(), ended));
  while (!fs.existsSync(pageFile)) await new Promise((resolve) => setTimeout(resolve, 20));
  return { watcher, ended };
}

const shows = (page, selector, text) => page.locator(selector, { hasText: text }).first().waitFor({ state: "attached" });
const ENDLESS = "let f = fun n -> f n nuf in f 1 tel";

test("an open page follows a grammar, also through a save that Bison refuses", async (t) => {
  await watch(t, "grammar", save("watched.y", "%%\ns: 'a';"), "-e", "b");
  const page = await open(t);
  await page.click("#tab-table");
  save("watched.y", "%%\ns: missing;");
  await shows(page, "#reason", "cannot be used");
  save("watched.y", "%%\ns: 'b';");
  await shows(page, "#answer", "accept");
  assert.ok(await page.isVisible("#table"));
});

test("a save keeps the tab, step, program, model, theme, folds and focus, even with a syntax error", async (t) => {
  const programOf = (last) => `1 {with {x {+ 1 2}} {* {+ x x} ${last}}}`;
  await watch(t, "flang", save("p.flang", programOf(5)), "--model=all");
  const page = await open(t, "#program=2&view=run&run=2&step=1");
  await page.click("#theme");
  await page.click("#last");
  await page.locator("#steps pre", { hasText: "eval({+ 1 2})" }).locator("button").click();
  await page.focus("#steps");
  await press(page, "ArrowLeft");
  const stateOf = async () => [page.url(), await page.getAttribute("html", "data-theme"), await focusOf(page),
    (await textsOf(page, "#steps pre")).length, await page.textContent("#view [aria-current=true]")];
  const before = await stateOf();
  assert.equal(await stepOf(page), "eval(5)");

  save("p.flang", programOf("5 5"));
  await shows(page, "#reason", "Syntax error");
  assert.notEqual(await focusOf(page), "BODY");
  save("p.flang", programOf(77));
  await shows(page, "#steps .current", "eval(77)");
  assert.deepEqual(await stateOf(), before);
});

test("a chosen test stays chosen when another is added before it", async (t) => {
  await watch(t, "pl", save("p.rkt", "(test (+ 1 1) => 3)"));
  const page = await open(t);
  save("p.rkt", "(test 1 => 1) (test (+ 1 1) => 2)");
  await shows(page, "#test", "Passed: (+ 1 1)");
});

test("the page says what is happening, and its file is always whole", async (t) => {
  const file = save("p.mel", "6 * 7");
  const { watcher } = await watch(t, "melon", file);
  const page = await open(t);
  await shows(page, "#answer", "42");
  save("p.mel", ENDLESS);
  await shows(page, "#watch", /still running.*earlier save/);
  await page.reload();
  assert.equal(await page.textContent("#answer"), "42\n");

  fs.rmSync(file);
  await shows(page, "#watch", /gave no page: .*p\.mel.*No such file/);
  fs.mkdirSync(file);
  await shows(page, "#watch", /gave no page: .*Is a directory/);
  fs.rmdirSync(file);
  save("p.mel", "1");
  await shows(page, "#answer", /^1/);
  assert.equal(await page.textContent("#watch"), "");

  watcher.kill("SIGINT");
  await shows(page, "#watch", "--watch has ended");
  fs.rmSync(pageFile);
  await shows(page, "#watch", "which is gone");
  assert.deepEqual(fs.readdirSync(folder).filter((name) => name.endsWith(".tmp")), []);
});

test("a first run that never ends has a page too, and SIGTERM stops it", async (t) => {
  const { watcher, ended } = await watch(t, "melon", save("loop.mel", ENDLESS));
  const page = await open(t);
  assert.match(await page.textContent("#watch"), /still running/);
  save("loop.mel", "6 * 7");
  await shows(page, "#answer", "42");
  save("loop.mel", ENDLESS);
  await shows(page, "#watch", "still running");
  const child = Number(execFileSync("pgrep", ["-P", String(watcher.pid)]));
  watcher.kill("SIGTERM");
  assert.deepEqual(await ended, [null, "SIGTERM"]);
  assert.throws(() => process.kill(child, 0), { code: "ESRCH" });
});
