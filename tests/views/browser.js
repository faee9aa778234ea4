// What the page's tests share: a real browser, and a folder for the files.
const assert = require("node:assert/strict");
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { after, before } = require("node:test");
const { launchChromium } = require("./chromium.js");

const root = path.join(__dirname, "../..");
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "interpretar-"));
const pageFile = path.join(folder, "page.html");
let browser;

before(async () => {
  browser = await launchChromium();
});

after(async () => {
  await browser?.close();
  fs.rmSync(folder, { recursive: true });
});

/** Returns the file's path. */
function save(name, text) {
  fs.writeFileSync(path.join(folder, name), text);
  return path.join(folder, name);
}

/** The test fails if the page throws or asks for anything. `prepare` runs in it before its own script. */
async function open(t, fragment = "", { prepare, ...options } = {}) {
  const page = await browser.newPage(options);
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.stack));
  page.on("request", (request) => request.url().includes("page.html") || problems.push(request.url()));
  t.after(async () => {
    await page.close();
    assert.deepEqual(problems, []);
  });
  if (prepare) await page.addInitScript(prepare);
  await page.goto(`file://${pageFile}${fragment}`);
  return page;
}

/** Opens the page of a program. The command is a language, and perhaps arguments after it. */
function explain(t, command, program, fragment = "", options = {}) {
  const [language, ...rest] = command.split(" ");
  fs.rmSync(pageFile, { force: true });
  spawnSync(path.join(root, `interpretar_${language}`), ["--explain", pageFile, ...rest], { input: program, cwd: root });
  return open(t, fragment, options);
}

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

module.exports = {
  root, folder, pageFile, save, open, explain, press,
  CALCULATOR: "grammar examples/grammar/calc.y examples/grammar/calc.l",
  textsOf: (page, selector) => page.locator(selector).allTextContents(),
  stepOf: (page) => page.textContent("#steps .current"),
  markOf: (page) => page.textContent("#source mark"),
  focusOf: (page) => page.evaluate("document.activeElement.id || document.activeElement.dataset.key || document.activeElement.tagName"),
};
