// Times the page of a grammar with about 1,000 states, in headless Chromium, and prints a Markdown
// table. Each time includes the layout and the next frame. Usage: node bench/page.js
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { launchChromium } = require("../tests/views/chromium.js");
const { largeGrammar } = require("../tests/views/large_grammar.js");

const STEPS = 200;

/**
 * Returns the milliseconds from a click until the page is drawn.
 * @param {import("playwright-core").Page} page
 * @param {string} id
 * @returns {Promise<number>}
 */
function timeClick(page, id) {
  return page.evaluate(`new Promise((resolve) => {
    const start = performance.now();
    document.getElementById("${id}").click();
    requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
  })`);
}

/** @param {string} folder */
async function measure(folder) {
  const { grammar, input } = largeGrammar(150);
  fs.writeFileSync(path.join(folder, "large.y"), grammar);
  spawnSync(path.join(__dirname, "../interpretar_grammar"), ["large.y", "--explain", "page.html"], { input, cwd: folder });
  const browser = await launchChromium();
  const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
  await page.goto(`file://${folder}/page.html#view=tokens`);
  console.log(`| ${await page.title()} | ms to open | median ms a step | slowest |\n|---|---|---|---|`);
  for (const tab of ["table", "automaton", "parser", "tree"]) {
    const opening = await timeClick(page, `tab-${tab}`);
    const times = [];
    for (let i = 0; i < STEPS; i++) times.push(await timeClick(page, "forward"));
    times.sort((a, b) => a - b);
    console.log(`| ${tab} | ${[opening, times[STEPS / 2], times[STEPS - 1]].map(Math.round).join(" | ")} |`);
  }
  await browser.close();
}

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "interpretar-"));
measure(folder).finally(() => fs.rmSync(folder, { recursive: true }));
