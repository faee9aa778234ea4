// The page by keyboard, on a small screen, and for a screen reader.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { CALCULATOR, explain, focusOf, markOf, press, root, stepOf, textsOf } = require("./browser.js");

const PAGES = [
  ["pl", "(define (f x) (let ([x 1]) (g x)))\n(define (g y) (/ y 0))\n(test 1 => 1)\n(test 1 => 2)\n(test (f 1) => 2)"],
  ["melon", "let f = fun x -> x nuf in f 1 + true tel"],
  ["flang --model=all", "{with {x 1} {with {f {fun {y} x}} {with {x 2} {call f 0}}}} {+ 1}"],
  [`${CALCULATOR} --ambiguity`, "1 + 2 * 3"],
  [CALCULATOR, "1 + * 2"],
  ["grammar examples/grammar/top_down.bnf --ll", "id + id"],
];

async function tabsOf(page) {
  return page.locator("#tabs button").evaluateAll((all) => all.map(({ id }) => `#${id}`));
}

test("axe-core finds nothing in any tab, in both themes", async (t) => {
  const axe = fs.readFileSync(require.resolve("axe-core/axe.min.js"), "utf8");
  for (const [command, program] of PAGES) {
    const page = await explain(t, command, program);
    await page.evaluate(axe);
    for (const tab of await tabsOf(page)) {
      await page.click(tab);
      for (const theme of ["light", "dark"]) {
        const { violations } = await page.evaluate("axe.run()");
        assert.deepEqual(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`), [], `${command} ${tab} ${theme}`);
        await page.click("#theme");
        await press(page, "ArrowRight", "ArrowRight");
      }
    }
  }
});

test("the focus is never dropped, whatever is pressed", async (t) => {
  for (const [command, program] of PAGES) {
    const page = await explain(t, command, program);
    for (const tab of await tabsOf(page)) {
      await page.click(tab);
      const stops = '#stage :is(button, select, [tabindex="0"]):visible';
      for (let i = 0; i < Math.min(16, await page.locator(stops).count()); i++) {
        if (await page.locator(stops).nth(i).evaluate((it) => (it.focus(), it.tagName)) !== "SELECT") await press(page, "Enter");
        await press(page, "ArrowRight");
        assert.notEqual(await focusOf(page), "BODY", `${command} ${tab} ${i}`);
        await page.click(tab);
      }
    }
  }
});

test("Tab reaches the lists, and the arrow keys work inside each control", async (t) => {
  const tabTo = async (page, selector) => {
    for (let i = 0; i < 60 && await page.locator(`${selector}:focus`).count() === 0; i++) await press(page, "Tab");
    assert.equal(await page.locator(`${selector}:focus`).count(), 1, selector);
  };
  const page = await explain(t, CALCULATOR, "1 + 2 * 3", "#view=table&step=6");
  await tabTo(page, "#slider");
  await press(page, "ArrowUp", "ArrowLeft");
  await tabTo(page, "#stack .chip");
  await press(page, "ArrowRight", "Enter");
  assert.equal(await markOf(page), "1");
  await tabTo(page, "#table table");
  await press(page, "ArrowDown", "ArrowLeft");
  assert.equal(await page.textContent("#cursor"), "s7/r2");
  assert.match(await page.textContent("#counter"), /^6 /);
  await page.click("#tab-automaton");
  await tabTo(page, "#automaton [data-item]");
  await press(page, "End", "Enter");
  assert.doesNotMatch(await page.textContent("#automaton .here"), /^State 11/);

  const tests = await explain(t, ...PAGES[0]);
  await tabTo(tests, "#tests pre");
  await press(tests, "ArrowDown", "Enter");
  await tabTo(tests, "#calls pre");
  await press(tests, "Enter");
  assert.match(await stepOf(tests), /^eval\(\(\/ y 0\)/);
  await tests.focus("#steps");
  await press(tests, "Home", "Enter");
  assert.ok((await textsOf(tests, "#steps pre")).length > 1);
});

test("the current row stays in view on a phone and at 200% zoom", async (t) => {
  const program = fs.readFileSync(path.join(root, "examples/melon/primes.mel"));
  for (const [width, height] of [[360, 640], [640, 360], [960, 540]]) {
    const page = await explain(t, "melon", program, "", { viewport: { width, height } });
    for (const [tab, current] of Object.entries({ run: "#steps .current", types: "#steps .current", tokens: "#tokens .current", table: "#cursor", parser: "#action" })) {
      await page.click(`#tab-${tab}`);
      for (let i = 0; i < 12; i++) {
        await (i % 2 === 0 ? page.click("#forward") : press(page, ...Array(9).fill("ArrowRight")));
        // It is looked up inside the page, because the table draws its cells again when it scrolls.
        const isSeen = await page.evaluate((selector) => {
          const it = globalThis.document.querySelector(selector);
          const { left, top } = it.getBoundingClientRect();
          return it.contains(it.ownerDocument.elementFromPoint(left + 12, top + 8));
        }, current);
        assert.ok(isSeen, `${width} ${tab} ${i}`);
      }
    }
  }
});

test("every example fits a phone, in every view", async (t) => {
  const examples = path.join(root, "examples");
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

