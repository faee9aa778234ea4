// The tabs of the parser and of the grammar.
const assert = require("node:assert/strict");
const { test } = require("node:test");
const { CALCULATOR, explain, markOf, press, save, textsOf } = require("./browser.js");
const { largeGrammar } = require("./large_grammar.js");

const stackOf = (page) => textsOf(page, "#stack .chip > span");
const titleOf = (page) => page.textContent("#action strong");
const cellsOf = (page) => page.locator("#table td.marked").evaluateAll((all) => all.map((it) => `${it.dataset.state} ${it.dataset.symbol} ${it.textContent}`.trim()));

test("steps through a parse by button, key and slider", async (t) => {
  const page = await explain(t, "melon", "# ñ 😀\n1 + 2 * 3");
  assert.deepEqual(await stackOf(page), []);
  assert.deepEqual([await titleOf(page), await textsOf(page, "#stack .chip")], ["start in state 0", ["0"]]);
  await page.click("#forward");
  assert.match(await titleOf(page), /^shift INTEGER, to state \d+$/);
  await page.click("#forward");
  assert.deepEqual(await stackOf(page), ["INTEGER"]);
  for (let i = 0; i < 8; i++) await page.keyboard.press("ArrowRight");
  assert.deepEqual(await stackOf(page), ["expr", '"+"', "expr"]);
  assert.equal(await markOf(page), "*");
  assert.match(await page.textContent("#action"), /shift.*"\*" binds tighter than "\+"/);
  assert.match(await page.textContent("#items .deciding"), /expr • "\*" expr/);
  await page.fill("#slider", "17");
  await page.click("#back");
  assert.equal(await markOf(page), "2 * 3");
  assert.match(page.url(), /step=15$/);
  await page.reload();
  assert.deepEqual(await stackOf(page), ["expr", '"+"', "expr", '"*"', "expr"]);
});

test("the automaton and the table show the step that the parser is at", async (t) => {
  const page = await explain(t, CALCULATOR, "1 + 2 * 3", "#view=parser&step=6");
  await page.click("#tab-automaton");
  assert.match(await page.textContent("#automaton .here"), /^State 11.*conflict on/);
  await page.locator("#automaton .state.current", { hasText: "'*' • expr" }).click();
  assert.match(await page.textContent("#automaton .here"), /^State 8/);
  await page.click("#tab-table");
  assert.deepEqual(await page.locator("#table td.marked").allTextContents(), ["s8/r1"]);
  await page.fill("#slider", "10");
  assert.deepEqual(await page.locator("#table td.marked").allTextContents(), ["11", "r3"]);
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

test("the Fix tab has the diff that --fix prints, and copies it", async (t) => {
  const page = await explain(t, `${CALCULATOR} --check`, "", "#view=fix");
  const diff = await page.textContent("#fix .changes");
  assert.match(diff, /^--- \S*calc\.y\n[^]*\n\+%left '\+' '-'\n/);
  assert.equal(await page.locator(".apply").count(), 0);
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.click("#copy");
  await page.waitForSelector('#copied:text-is("Copied.")');
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), diff);
});

test("a syntax error's page opens at the error", async (t) => {
  const page = await explain(t, CALCULATOR, "1 + * 2");
  assert.match(await page.textContent("#action"), /^error.*found `\*`/);
});


const STATEMENTS = "%token N\n%%\nlist: %empty | list stmt;\nstmt: N '=' N ';'\n  | error ';' ;\n";

test("recovery shows each pop, each discarded token and giving up", async (t) => {
  const page = await explain(t, `grammar ${save("list.y", STATEMENTS)}`, "N = = N ; ; N = N ; N N", "#view=table");
  const seen = [];
  for (; ; await page.click("#forward")) {
    seen.push([await titleOf(page), await page.textContent("#action"), await cellsOf(page)]);
    if (await page.getAttribute("#forward", "aria-disabled") === "true") break;
  }
  const faults = seen.filter(([title]) => !/^(shift|reduce)/.test(title));
  // The symbols 0, 1, 3, 4 and 5 are the end, error, N, '=' and ';'.
  assert.deepEqual(faults.slice(0, 6).map(([title, , cells]) => [title, ...cells]), [
    ["error", "7 4"], ["recover: pop '='", "7 1"], ["recover: pop N", "4 1"], ["recover: shift error, to state 3", "1 1 s3"],
    ["recover: discard '='", "3 4"], ["recover: pop error", "3 1"]]);
  assert.match(faults[0][1], /found `=` where N was expected/);
  assert.match(faults[1][1], /State 7 cannot shift the token error/);
  assert.match(faults[4][1], /the token is thrown away/);
  assert.match(faults.find(([title]) => title === "error, not reported")[1], /Fewer than three tokens/);
  const later = faults.filter(([title]) => title === "error")[1][1];
  assert.match(later, /found `N` where '=' was expected/);
  assert.doesNotMatch(later, /found `=`/);
  assert.match(faults.at(-1)[1], /^give upThe input has ended/);

  const own = await explain(t, "melon", "(1 + )", "#view=parser&step=99");
  assert.match(await own.textContent("#action"), /^give upNo state on the stack/);
  await own.click("#back");
  assert.equal(await titleOf(own), 'recover: pop "("');
});

test("a rejected input opens at its cause, also after the cut", async (t) => {
  const lines = "N = N ;\n".repeat(3000);
  const page = await explain(t, `grammar ${save("list.y", STATEMENTS)}`, `${lines}N = ; ${lines}`);
  assert.match(await page.textContent("#action"), /^error.*found `;`.*:3001:5/s);
  assert.deepEqual([await markOf(page), await stackOf(page)], [";", ["list", "N", "'='"]]);
  assert.match(await page.textContent("#counter"), /^18004 /);
  await page.click("#back");
  await page.reload();
  assert.match(await titleOf(page), /^shift '='/);

  const own = await explain(t, "melon", `${"1 +\n".repeat(3000)}* 2`);
  assert.deepEqual([await titleOf(own), await markOf(own), await stackOf(own)], ["error", "*", ["expr", '"+"']]);

  const scanner = save("stop.l", "%%\na return 'a';\n. exit(1);\n");
  const stopped = await explain(t, `grammar ${save("as.y", "%%\ns: 'a' 'a';")} ${scanner}`, "a?");
  assert.deepEqual([await titleOf(stopped), await markOf(stopped)], ["stop", "?"]);
});

test("a large grammar shows its whole stack, all its items and every cell", async (t) => {
  const { grammar } = largeGrammar(150);
  const page = await explain(t, `grammar ${save("large.y", grammar)}`, `K149 ID = ${"( ".repeat(14)}ID ;`);
  const hidden = await page.locator("#stack .chip").evaluateAll((chips) => chips.filter((chip) => {
    const [box, frame] = [chip, chip.parentElement].map((it) => it.getBoundingClientRect());
    return box.top < frame.top || box.bottom > frame.bottom || box.left < frame.left || box.right > frame.right;
  }).length);
  assert.deepEqual([await page.locator("#stack .chip").count(), hidden], [20, 0]);

  await page.click("#tab-automaton");
  await page.selectOption("#state", "1");
  await page.getByText("290 more items").click();
  assert.match(await page.textContent("#automaton .here"), /s149 → • K149/);
  await page.getByText(/\d+ more states/).click();
  assert.equal(await page.locator("#automaton .state").count(), 1 + 302);

  await page.click("#tab-table");
  assert.ok(await page.locator("#table td").count() < 4000, "only those in sight are made");
  await page.evaluate("table.scrollTo(table.scrollWidth, table.scrollHeight)");
  await page.locator("#table thead th", { hasText: "s149" }).waitFor();
  assert.equal(await page.textContent("#table tbody tr:nth-last-child(2) th"), "1057");
});

test("cells, rows, states and stack entries lead to one another and to the grammar's file", async (t) => {
  const page = await explain(t, CALCULATOR, "1 + 2 * 3", "#view=parser&step=6");
  const follow = (where, text) => page.locator(`${where} .link`, { hasText: text }).first().click();
  await page.click("#stack .chip >> nth=1");
  assert.equal(await markOf(page), "1");
  await follow("#entry", "calc.y:");
  assert.equal(await markOf(page), "NUMBER");
  await follow("#entry", "state 3");
  assert.match(await page.textContent("#automaton .here"), /^State 3/);
  await page.locator("#automaton .here text", { hasText: "expr • '-' expr" }).click();
  assert.equal(await markOf(page), "expr '-' expr");
  await follow(".key", "row 3");
  assert.equal(await page.textContent("#cursor"), "3");
  await page.locator('#table td[data-state="3"]', { hasText: "s8" }).click();
  assert.match(await page.textContent("#cell"), /^In state 3, on '\*': shift, to state 8/);
  await follow("#cell", "calc.y:");
  assert.equal(await markOf(page), "expr '*' expr");
  await follow("#cell", "row 8");
  await follow("#cell", "state 8");
  assert.match(await page.textContent("#automaton .here"), /^State 8/);
  assert.match(await page.textContent("#counter"), /^6 /);
  await page.click("#stack .chip >> nth=2");
  await follow("#entry", "pushed at step");
  assert.match(await titleOf(page), /^shift '\+'/);

  const own = await explain(t, "melon", "1 + 2", "#view=parser&step=10");
  await own.click("#action .link:has-text('parser.y:')");
  assert.equal(await markOf(own), 'expr "+" expr');
  await press(own, "ArrowRight");
  assert.equal(await own.textContent("#files [aria-current=true]"), "parser.y");
});

test("--ambiguity opens on its two trees", async (t) => {
  const page = await explain(t, `${CALCULATOR} --ambiguity`, "1 + 2 * 3");
  assert.match(page.url(), /view=ambiguity/);
  assert.equal(await page.locator(".side svg").count(), 2);
  assert.match(await (await explain(t, `${CALCULATOR} --ambiguity`, "1")).textContent("#reason"), /only one tree/);
});
