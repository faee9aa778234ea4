// The tabs that build the sets, the item sets and the tables, and that check a learner's own.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const { test } = require("node:test");
const { explain, press, save, textsOf } = require("./browser.js");

const SUMS = "grammar examples/grammar/expr.bnf";
const TOP_DOWN = "grammar examples/grammar/top_down.bnf --ll";

const actionOf = (page) => page.locator("#stage .action:visible").innerText();
const rowsOf = (page) => page.locator(".sheet:visible tbody tr").evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));

/** Types the cells, and gives the lines of the verdict. */
async function check(page, cells) {
  for (const [key, text] of Object.entries(cells)) await page.getByLabel(key, { exact: true }).fill(text);
  await page.click("#check-sheet");
  return textsOf(page, "#reasons p");
}

test("the sets grow a step at a time, each with its reason", async (t) => {
  const page = await explain(t, TOP_DOWN, "id", "#view=sets");
  assert.deepEqual(await rowsOf(page), [["E", "no", "( id", "$ )"], ["E'", "yes", "+", "$ )"], ["T", "no", "( id", "+ $ )"], ["T'", "yes", "*", "$ + )"], ["F", "no", "( id", "* $ + )"]]);
  await page.click(".sheet tbody tr:nth-child(3) td:last-child span");
  assert.match(await page.textContent("#reasons"), /E' can be empty, and then T comes last\. So FOLLOW\(T\) holds FOLLOW\(E\)/);
  await page.click("#first");
  assert.deepEqual((await rowsOf(page))[1], ["E'", "", "", ""]);
  await page.click("#forward");
  assert.equal(await actionOf(page), "E' is nullable\nIt has the rule E' → ε.");
});

test("a learner's sets are checked, and a row that is not begun stays hidden", async (t) => {
  const page = await explain(t, SUMS, "id", "#view=sets");
  await page.click("#fill-in");
  assert.doesNotMatch(await page.textContent(".sheet"), /id/);
  assert.deepEqual(await check(page, { "E, FIRST": "{id, (}", "E, FOLLOW": "+ * $" }), [
    "1 cell to correct. 2 rows still to fill in.",
    "E, FOLLOW: * is wrong. It cannot come just after E by any of: E' → E;  E → E + T;  F → ( E ).",
    "E, FOLLOW: ) is missing. In F → ( E ), ) comes after E.",
  ]);
  assert.equal(await page.locator('[aria-invalid="true"]').count(), 1);
  assert.deepEqual(await check(page, { "E, FOLLOW": "+,),$" }), ["No mistake so far. 2 rows still to fill in."]);
  assert.deepEqual(await check(page, { "T, FIRST": "( id", "F, FIRST": "id (", "T, FOLLOW": "+ * ) $", "F, FOLLOW": "$ ) * +" }), ["All right."]);
  await page.getByLabel("T, nullable").check();
  assert.match((await check(page, {}))[1], /^T, nullable: yes is wrong/);
});

test("a rule of the LL(1) table may be typed whole, as its right side, or as its number", async (t) => {
  const page = await explain(t, TOP_DOWN, "id", "#view=ll-table");
  assert.match(await actionOf(page), /the grammar is LL\(1\)/);
  await page.click("#fill-in");
  assert.deepEqual(await check(page, { "E, id": "E -> T E'", "E, (": "1", "E', +": "+TE'", "E', )": "eps", "E', *": "ε" }), [
    "2 cells to correct. 3 rows still to fill in.",
    "E', *: E' → ε is wrong. * is not in FIRST(ε), and * is not in FOLLOW(E').",
    "E', $: E' → ε is missing. The right side can be empty, and $ is in FOLLOW(E'). In E → T E', E' comes last. So FOLLOW(E') holds FOLLOW(E).",
  ]);
});

test("each LR table says what puts an entry in its cell, and what keeps one out", async (t) => {
  const reasons = { lr0: /LR\(0\) reduces on every token/, slr: /\+ is in FOLLOW\(E\)/, lalr: /\+ is among its lookaheads/, canonical: /\+ is among its lookaheads/ };
  for (const [method, reason] of Object.entries(reasons)) {
    const page = await explain(t, `${SUMS} --lr=${method}`, "id", "#view=lr-table");
    assert.equal((await rowsOf(page)).length, method === "canonical" ? 22 : 12);
    await page.click(".sheet tbody tr:nth-child(3) td span");
    assert.match(await page.textContent("#reasons"), reason);
    await page.click("#fill-in");
    const [verdict, ...faults] = await check(page, { "1, +": "S 6", "1, $": "accept", "1, *": "s7", "1, id": "r1" });
    assert.match(verdict, /^2 cells to correct/);
    assert.deepEqual(faults, ["1, *: s7 is wrong. No item of state 1 has its dot before *.", "1, id: r1 is wrong. State 1 has no complete item of rule 1."]);
  }
});

test("a closure grows, and the states appear in the book's order", async (t) => {
  const page = await explain(t, `${SUMS} --lr=slr`, "id", "#view=item-sets");
  const seen = () => page.locator("#automaton text:visible").allTextContents();
  assert.equal((await seen()).filter((it) => it.startsWith("State")).length, 12);
  await page.click("#first");
  assert.deepEqual(await seen(), ["State 0", "E' → • E"]);
  await page.click("#forward");
  assert.deepEqual(await seen(), ["State 0", "E' → • E", "E → • E + T", "E → • T"]);
  assert.match(await actionOf(page), /E' → • E has its dot before E/);
  await press(page, "ArrowRight", "ArrowRight", "ArrowRight");
  assert.match(await actionOf(page), /^goto\(0, E\) is a new state, 1/);
});

test("the predictive parser's tree grows from the root, and left recursion stops it", async (t) => {
  const page = await explain(t, TOP_DOWN, "id * id", "#view=top-down&step=3");
  assert.match(await actionOf(page), /^predict F → id/);
  assert.deepEqual(await textsOf(page, "#stack .chip"), ["F", "T'", "E'", "$"]);
  assert.deepEqual((await textsOf(page, "#forest text")).sort(), ["E", "E'", "F", "T", "T'", "id"]);
  const looping = await explain(t, `${SUMS} --ll`, "id", "#view=top-down&step=99");
  assert.match(await actionOf(looping), /left-recursive/);
});

test("the derivations mark each handle, and the classes name a cell", async (t) => {
  const page = await explain(t, SUMS, "id * id", "#view=derivation");
  assert.deepEqual(await textsOf(page, "#derivations mark"), ["T", "T * F", "id", "F", "id"]);
  await page.click("#tab-classes");
  assert.deepEqual(await textsOf(page, "#classes td:nth-child(2)"), ["no", "no", "yes", "yes", "yes"]);
  assert.match(await page.textContent("#classes"), /state 2 on \*: shift, or reduce E → T.*E' -> \+ T E' \| ε/s);
});

test("a symbol's name stays text, and an exercise passes axe-core", async (t) => {
  const file = save("tags.bnf", '<img src=x> ::= "<b>" <img src=x> "</script>" | ε\n');
  const page = await explain(t, `grammar ${file}`, "");
  await page.evaluate(fs.readFileSync(require.resolve("axe-core/axe.min.js"), "utf8"));
  for (const tab of ["sets", "ll-table", "lr-table"]) {
    await page.click(`#tab-${tab}`);
    assert.match(await page.textContent(".sheet"), /<img src=x>/);
    await page.click("#fill-in");
    await page.locator('.sheet input[type="text"]').first().fill("<img>");
    await press(page, "Enter");
    assert.match(await page.textContent("#reasons"), /<img> is wrong/);
    assert.equal(await page.locator("img").count(), 0);
    assert.deepEqual((await page.evaluate("axe.run()")).violations.map(({ id }) => id), []);
  }
});
