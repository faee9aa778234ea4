// Drafts and links.
const assert = require("node:assert/strict");
const { test } = require("node:test");
const { gzipSync } = require("node:zlib");
const { messageOf, newProfile, open, textOf, write } = require("./browser.js");
const { answerOf, awaitSteps, linkTo } = require("./page.js");

async function draftsOf(page) {
  return (await page.locator('optgroup[label="Your drafts"] option').allTextContents()).map((text) => text.split(" · ")[0]).sort();
}

test("a draft survives its tab, an example and a link", async (t) => {
  const newTab = await newProfile(t);
  const first = await newTab();
  await write(first, "1 + 1");
  await first.selectOption("#example", { label: "Primes" });
  await write(first, "2 + 2");
  await first.close();

  const second = await newTab();
  assert.equal(await answerOf(second), "4\n");
  await second.evaluate(`location.hash = "${linkTo("melon", "3 + 3")}"`);
  await second.getByText("3 + 3").first().waitFor();
  await write(second, "4 + 4");
  await second.reload();
  assert.equal(await answerOf(second), "8\n");
  assert.deepEqual(await draftsOf(second), ["1 + 1", "2 + 2", "4 + 4"]);

  await second.click("#delete");
  assert.deepEqual(await draftsOf(second), ["1 + 1", "2 + 2"]);
  await second.click("#message-bar .link");
  assert.equal(await textOf(second), "4 + 4");
});

test("two tabs that change one draft keep both versions", async (t) => {
  const newTab = await newProfile(t);
  const first = await newTab();
  await write(first, "1");
  const second = await newTab();
  await write(second, "2");
  await first.waitForSelector('option:has-text("2 · ")', { state: "attached" });
  await write(first, "3");
  assert.match(await messageOf(first), /Both versions are kept/);
  assert.deepEqual(await draftsOf(await newTab()), ["2", "3"]);
});

test("with no storage, or a full one, the page says so and keeps the text while it is open", async (t) => {
  const refuse = () => Object.defineProperty(globalThis, "localStorage", { get: () => { throw new Error("denied"); } });
  const fill = () => {
    for (let [size, i] = [1 << 20, 0]; size > 0; i++) {
      try {
        globalThis.localStorage.setItem(`other ${i}`, "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  };
  for (const [prepare, warning] of [[refuse, /nothing is kept/], [fill, /storage is full/]]) {
    const page = await open(t, "", { prepare });
    assert.equal(await write(page, "6 * 7"), "42\n");
    assert.match(await page.textContent("#storage-bar"), warning);
    await page.selectOption("#language", "pl");
    await page.selectOption("#language", "melon");
    assert.equal(await textOf(page), "6 * 7");
  }
});

test("a shared link holds the text, the options, the tab and the step", async (t) => {
  const program = "{with {é 1} {+ é 2}} ; & # % + 😀";
  const page = await open(t, linkTo("flang", program, { model: "lazy" }));
  await awaitSteps(page);
  await page.click("#tab-parser");
  await page.click("#forward");
  await page.click("#forward");
  await page.click("#share");
  const other = await open(t, new URL(await page.inputValue("#link")).hash);
  await awaitSteps(other);
  assert.deepEqual([await textOf(other), await other.inputValue("#option-model"), await other.textContent('#tabs [aria-current="true"]'), await other.inputValue("#slider")],
    [program, "lazy", "Parser", "3"]);
});

test("a damaged link gets a message, and the reader's draft", async (t) => {
  const newTab = await newProfile(t);
  await write(await newTab(), "5");
  const packed = (files) => `#v=1&language=melon&files=${gzipSync(files).toString("base64url")}`;
  const good = packed(JSON.stringify([{ role: "text", name: "a", text: "1" }]));
  for (const [link, reason] of [
    [good.slice(0, -4), /cut short/], ["#v=1&language=melon", /cut short/], [packed("[null]"), /damaged/], [packed(" ".repeat(20e6)), /damaged/],
    [good.replace("v=1", "v=2"), /newer playground/], ["#language=cobol&text=1", /no language "cobol"/], ["#%E0%A4%A", /names no language/],
    ["#language=flang&model=fast&text=1", /its model is none of/], ["#language=melon&grammar=x", /damaged/]]) {
    const page = await newTab(link);
    assert.match(await messageOf(page), reason, link.slice(0, 80));
    assert.equal(await answerOf(page), "5\n");
    await page.close();
  }
});

// People have these. They must open in every later release, so never change them.
test("the links and the drafts of version 1 open", async (t) => {
  assert.equal(await answerOf(await open(t, "#language=melon&text=1%2B2")), "3\n");
  const linked = await open(t, "#v=1&language=flang&model=dynamic&level=flang&program=1&tab=run&run=1&step=2&files=H4sIAAAAAAAAA4uuVirKz0lVslIqSa0oUdJRykvMBfFsiktSMvPslHQg4lZK1doKhgpGtUq1sQD-3ZPMMwAAAA");
  await awaitSteps(linked);
  assert.deepEqual([await answerOf(linked), await linked.inputValue("#option-model"), await linked.inputValue("#slider")], ["3\n", "dynamic", "2"]);

  const stored = await open(t, "", { prepare: () => {
    if (globalThis.location.protocol !== "file:") return;
    globalThis.localStorage.setItem("interpretar.draft.1-2", String.raw`{"version":1,"savedAt":1798675200000,"language":"grammar","options":{"lr":"ielr"},"files":[{"role":"grammar","name":"g.y","text":"%token N\n%%\ne: N N;"},{"role":"scanner","name":"scanner.l","text":""},{"role":"header","name":"h.h","text":"int x;"},{"role":"text","name":"<stdin>","text":"N N"}]}`);
    globalThis.localStorage.setItem("interpretar.draft.3-4", '{"version":99,"savedAt":9999999999999}');
  } });
  assert.deepEqual([await answerOf(stored), await stored.inputValue("#option-lr"), await stored.textContent("#files")], ["accept\n", "ielr", "g.yscanner.lh.hAdd a fileCompare"]);
});
