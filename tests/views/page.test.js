// The page of --explain as a whole.
const assert = require("node:assert/strict");
const { test } = require("node:test");
const { CALCULATOR, explain, markOf, press, save, stepOf, textsOf } = require("./browser.js");

test("pointing at a node marks its source", async (t) => {
  const page = await explain(t, "melon", "1 + 2 * 3", "#view=tree");
  await page.locator("#tree g", { hasText: /^\*$/ }).hover();
  assert.equal(await markOf(page), "2 * 3");
});

test("long lines wrap, and keep their numbers in sight", async (t) => {
  const page = await explain(t, "melon", `1 +\n${"2 + ".repeat(200)}nada`);
  assert.equal(await markOf(page), "nada");
  assert.equal(await page.locator("#source i").count(), 2);
  assert.ok(await page.evaluate("listing.scrollWidth <= listing.clientWidth"));
});

test("a failing program has its page, and several have a chooser", async (t) => {
  const page = await explain(t, "flang", "{+ 1} {/ 1 0}");
  assert.match(await page.textContent("#action"), /^error.*Syntax error/);
  assert.equal(await markOf(page), "}");
  await page.selectOption("#chooser", { index: 1 });
  assert.equal(await stepOf(page), "/: division by zero");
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

test("our own languages show the scanner's rule and the sets", async (t) => {
  const page = await explain(t, "melon", "iffy", "#view=tokens");
  assert.match(await page.textContent("#tokens .current"), /NAME.*\{name\}longest match/);
  await page.click("#tab-grammar");
  assert.match(await page.textContent("#sets"), /FOLLOW.*clause/);
});

test("a grammar's names stay text", async (t) => {
  const attack = "</script><img/src=x>";
  const grammar = save("odd.y", `%%\n__proto__: __proto__ "${attack}" __proto__ | 'n';`);
  const page = await explain(t, `grammar ${grammar}`, `n ${attack} n ${attack} n`);
  for (const tab of await page.locator("#tabs button").all()) {
    await tab.click();
    assert.equal(await page.locator("img").count(), 0);
  }
  await page.click("#tab-ambiguity");
  assert.ok((await page.textContent(".side")).includes(attack));
});


test("a tab with nothing to show says why", async (t) => {
  const reasonIn = async (page, tab) => {
    await page.click(`#tab-${tab}`);
    return page.textContent("#reason");
  };
  assert.match(await reasonIn(await explain(t, "lambda", ""), "run"), /The input holds no program/);
  assert.match(await reasonIn(await explain(t, "melon --check", "1"), "run"), /was not run, because an option/);
  const broken = await explain(t, "melon", "1 +");
  for (const tab of ["tree", "types", "run"]) assert.match(await reasonIn(broken, tab), /does not get this far: Error de sintaxis/);
  await broken.getByText("Go to the error").click();
  assert.match(await broken.textContent("#action"), /^error/);

  const checked = await explain(t, `grammar ${save("plain.y", "%%\ns: 'a';")} --check`, "");
  assert.match(await reasonIn(checked, "parser"), /No input was given/);
  assert.match(await reasonIn(checked, "conflict"), /has no conflict/);
  const refused = await explain(t, `grammar ${save("bad.y", "%%\ns: missing;")} -e a`, "");
  assert.match(await refused.textContent("#check"), /Bison refuses/);
  for (const tab of ["tokens", "parser", "table", "grammar"]) assert.match(await reasonIn(refused, tab), /cannot be used as they are/);
});

test("changing tabs keeps each one's step", async (t) => {
  const page = await explain(t, "melon", "let x = 1 in x + 2 * 3 tel");
  const steps = { tokens: 3, parser: 7, tree: 4, types: 5, run: 6 };
  for (const [tab, step] of Object.entries(steps)) {
    await page.click(`#tab-${tab}`);
    await press(page, ...Array(step).fill("ArrowRight"));
  }
  for (const [tab, step] of Object.entries({ ...steps, automaton: 7, table: 7 })) {
    await page.click(`#tab-${tab}`);
    assert.equal(await page.inputValue("#slider"), String(step + 1), tab);
  }
});

test("every place in a message is a link", async (t) => {
  const page = await explain(t, "melon", "let f = fun n -> 1 / n nuf in\n1 + f 0 tel");
  assert.deepEqual(await textsOf(page, "#answer .link"), ["<stdin>:1:22", "<stdin>:2:5"]);
  await page.click("#answer .link >> nth=1");
  assert.equal(await markOf(page), "f 0");

  const tests = await explain(t, "pl", "(test 1 => 1)\n(test (+ 1 1) => 3)", "#view=tokens");
  await tests.click("#answer .link");
  assert.equal(await markOf(tests), "(test (+ 1 1) => 3)");

  const scanner = save("twice.l", "%%\n[a-z]+ return 'a';\nif return 'a';\n");
  const checked = await explain(t, `grammar ${save("one.y", "%%\ns: 'a';")} ${scanner} --check`, "");
  assert.ok(await checked.isHidden("#source"));
  await checked.locator("#check .link", { hasText: "twice.l:3" }).first().click();
  assert.ok(await checked.isVisible("#source mark"));
  assert.equal(await markOf(checked), "if");
});

test("the tree fits, and folds", async (t) => {
  const page = await explain(t, CALCULATOR, Array(40).fill("(1 + 2 * 3)").join(" - "), "#view=tree");
  const overflows = () => page.evaluate("tree.scrollWidth > tree.clientWidth || tree.scrollHeight > tree.clientHeight");
  const nodeCount = () => page.locator("#tree g").count();
  assert.equal(await overflows(), false);
  await page.focus("#tree");
  await press(page, "Enter");
  assert.equal(await nodeCount(), 2);
  await page.click("#tree .folded");
  assert.ok(await nodeCount() > 2);
  await page.click("#last");
  assert.equal(await page.textContent("#tree .current"), "')'");
  assert.equal(await overflows(), false);
  await page.getByText("Open all").click();
  assert.equal(await nodeCount(), Number(await page.getAttribute("#slider", "max")));
});

test("quick steps do not flood the browser's history", async (t) => {
  const page = await explain(t, "melon", Array(100).fill("1").join(" + "), "", {
    // As in WebKit.
    prepare: `{ const replace = history.replaceState.bind(history);
      window.replaced = 0;
      history.replaceState = (...all) => { if (++replaced > 100) throw new Error("SecurityError"); replace(...all); }; }`,
  });
  await page.evaluate("for (let i = 0; i < 300; i++) forward.click()");
  await page.waitForFunction("location.hash.endsWith('step=300')");
  assert.ok(await page.evaluate("replaced") < 100);
});

test("a damaged address opens something", async (t) => {
  const page = await explain(t, "melon", "1 + 2", "#program=9&view=__proto__&run=7&step=-4");
  assert.match(await page.textContent("#action"), /^start/);
});
