// A real browser for the playground's tests, and the native programs to compare it with.
const assert = require("node:assert/strict");
const { spawnSync } = require("node:child_process");
const path = require("node:path");
const { after, before } = require("node:test");
const { launchChromium } = require("../views/chromium.js");
const { answerOf, pageFile, root } = require("./page.js");

let browser;
before(async () => {
  browser = await launchChromium();
});
after(() => browser?.close());

/**
 * A browser profile, in which the result opens tabs. The test fails if a page throws or asks for anything.
 * `prepare` runs in each page before its own script.
 */
async function newProfile(t, { prepare, address = `file://${pageFile}`, ...options } = {}) {
  const context = await browser.newContext({ viewport: { width: 1366, height: 768 }, ...options });
  const problems = [];
  context.on("weberror", (it) => problems.push(it.error().stack));
  context.on("request", (it) => /^(blob|data):|\.html$/.test(it.url().split("#")[0]) || problems.push(it.url()));
  t.after(async () => {
    await context.close();
    assert.deepEqual(problems, []);
  });
  if (prepare) await context.addInitScript(prepare);
  return async (fragment = "") => {
    const page = await context.newPage();
    await page.goto(address + fragment);
    return page;
  };
}

async function open(t, fragment, options) {
  return (await newProfile(t, options))(fragment);
}

/** Replaces the text, and returns the new answer. */
async function write(page, text, editor = "#editor") {
  await page.click(`${editor} .cm-content`);
  await page.keyboard.press("Control+a");
  await page.keyboard.insertText(text);
  return answerOf(page);
}

/** It has only the lines that are in sight, so the text must be short. */
async function textOf(page, editor = "#editor") {
  await page.waitForSelector(`${editor} .cm-line`);
  return (await page.locator(`${editor} .cm-line`).allTextContents()).join("\n");
}

/** Each file is a name and its contents. */
function openFiles(page, ...files) {
  return page.setInputFiles("#file", files.map(([name, contents]) => ({ name, mimeType: "application/octet-stream", buffer: Buffer.from(contents) })));
}

async function messageOf(page) {
  return page.textContent("#message-bar p");
}

/** What a terminal shows for the native program. */
function nativeAnswer(language, input, words = [], cwd = root) {
  return spawnSync("sh", ["-c", '"$0" "$@" 2>&1', path.join(root, `interpretar_${language}`), ...words], { input, cwd, encoding: "utf8" }).stdout;
}

module.exports = { newProfile, open, write, textOf, openFiles, messageOf, nativeAnswer };
