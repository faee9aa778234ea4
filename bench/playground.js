// Times the playground in headless Chromium, and prints Markdown tables.
// Usage: node bench/playground.js [GRAMMAR.y SCANNER.l INPUT]
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { answerOf, awaitSteps, linkTo, pageFile, root } = require("../tests/playground/page.js");
const { launchChromium } = require("../tests/views/chromium.js");

/** @typedef {import("playwright-core").Browser} Browser */
/** @typedef {import("playwright-core").Page} Page */

const RUNS = 3;
const OUR_PROJECT = ["grammar/melon/parser.y", "grammar/melon/scanner.l", "examples/melon/interpreter.mel"].map((file) => path.join(root, file));
const LANGUAGES = new Map(require("../playground/languages.json").map(({ ending, name }) => [ending, name]));

/**
 * @param {number} count
 * @param {() => Promise<number> | number} measure
 */
async function medianOf(count, measure) {
  const all = [];
  for (let i = 0; i < count; i++) all.push(await measure());
  return all.sort((a, b) => a - b)[count >> 1];
}

/**
 * Each page has a profile of its own, so nothing is cached.
 * @template T
 * @param {Browser} browser
 * @param {string} fragment
 * @param {(page: Page) => Promise<T>} use
 */
async function withPage(browser, fragment, use) {
  const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
  await page.addInitScript(`
    globalThis.shown = (selector) => new Promise((resolve) => {
      new MutationObserver((_, observer) => {
        if (!document.querySelector(selector)) return;
        observer.disconnect();
        requestAnimationFrame(() => resolve(performance.now()));
      }).observe(document, { subtree: true, childList: true, attributes: true });
    });
    globalThis.answered = () => shown('output[aria-busy="false"]');
    globalThis.firstAnswer = answered();
    for (const type of ["keydown", "change"]) addEventListener(type, (event) => (globalThis.actedAt = event.timeStamp), true);`);
  await page.goto(`file://${pageFile}${fragment}`);
  await awaitSteps(page);
  return use(page).finally(() => page.close());
}

/** @param {Page} page */
async function timeUnderline(page) {
  const lines = Array.from({ length: 250 }, (_, i) => `(: f${i} : Number -> Number)\n(define (f${i} x)\n  (+ x ${i}))\n(test (f${i} 1) => ${i + 1})\n`);
  await page.click(".cm-content");
  await page.keyboard.insertText(`${lines.join("")}(f1 1)`);
  await page.keyboard.press("ArrowLeft");
  return medianOf(21, async () => {
    await awaitSteps(page);
    await page.evaluate('void (globalThis.underlined = shown(".cm-lintRange-error"))');
    await page.keyboard.press("x");
    const milliseconds = await page.evaluate("underlined.then((now) => now - actedAt)");
    await page.keyboard.press("Backspace");
    return milliseconds;
  });
}

/** @param {Page} page @param {string[]} project */
async function timeProject(page, project) {
  await page.evaluate('void (globalThis.done = shown("#option-lr").then(answered))');
  await page.setInputFiles("#file", project);
  return page.evaluate("done.then((now) => now - actedAt)");
}

/** @param {Page} page @returns {Promise<number>} */
function timeRun(page) {
  return page.evaluate('{ const start = performance.now(); document.getElementById("run").click(); answered().then((now) => now - start); }');
}

/** The megabytes that the page's process holds after each hundred runs and a garbage collection. @param {Browser} browser @param {Page} page */
async function memoryAfterRuns(browser, page) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const renderers = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => id).join();
  const megabytes = [];
  for (let hundred = 0; hundred < 3; hundred++) {
    for (let i = 0; i < 100; i++) await timeRun(page).then(() => page.waitForTimeout(100));
    await awaitSteps(page);
    for (const thread of [page, ...page.workers()]) await thread.evaluate("gc()");
    await page.waitForTimeout(500);
    megabytes.push(Math.max(...execFileSync("ps", ["-o", "rss=", "-p", renderers], { encoding: "utf8" }).split("\n").map(Number)) >> 10);
  }
  return megabytes;
}

/** @param {Browser} browser */
async function printRatios(browser) {
  console.log("\n| program | native seconds | the page ÷ native |\n|---|---|---|");
  for (const file of fs.readdirSync(path.join(__dirname, "programs"))) {
    const language = LANGUAGES.get(path.extname(file));
    if (!language) continue;
    const input = fs.readFileSync(path.join(__dirname, "programs", file), "utf8");
    const command = path.join(root, `interpretar_${language}`);
    const expected = execFileSync("sh", ["-c", '"$0" 2>&1', command], { input, encoding: "utf8" });
    const native = await medianOf(RUNS, () => {
      const start = performance.now();
      execFileSync(command, { input, stdio: "pipe" });
      return performance.now() - start;
    });
    const ours = await withPage(browser, linkTo(language, ""), async (page) => {
      await page.click("#show-steps");
      await page.fill(".cm-content", input);
      await answerOf(page);
      const milliseconds = await medianOf(RUNS, () => timeRun(page));
      if ((await answerOf(page)) !== expected) throw new Error(`${file} gives another answer in the page`);
      return milliseconds;
    });
    console.log(`| ${file} | ${(native / 1000).toFixed(2)} | ${(ours / native).toFixed(1)} |`);
  }
}

async function main() {
  const browser = await launchChromium("--js-flags=--expose-gc");
  const project = process.argv.length > 2 ? process.argv.slice(2) : OUR_PROJECT;
  const row = (/** @type {string} */ what, /** @type {number} */ milliseconds) => console.log(`| ${what} | ${Math.round(milliseconds)} ms |`);
  console.log(`| the playground | |\n|---|---|\n| the file | ${(fs.statSync(pageFile).size / 1e6).toFixed(1)} MB |`);
  row("from opening to the first answer", await medianOf(5, () => withPage(browser, "", (page) => page.evaluate("firstAnswer"))));
  row("from a key to its underline, in 1,000 lines of typed pl", await withPage(browser, linkTo("pl", "#lang pl\n"), timeUnderline));
  row("from opening a grammar's files to its answer", await medianOf(5, () => withPage(browser, "", (page) => timeProject(page, project))));
  console.log(`| memory after 100, 200 and 300 runs | ${(await withPage(browser, "", (page) => memoryAfterRuns(browser, page))).join(", ")} MB |`);
  await printRatios(browser);
  await browser.close();
}

main();
