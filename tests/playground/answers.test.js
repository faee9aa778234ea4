// The editor, the answer and the steps.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { messageOf, nativeAnswer, open, openFiles, textOf, write } = require("./browser.js");
const { answerOf, awaitSteps, example, linkTo, root } = require("./page.js");

const LISTED = require("../../playground/languages.json");

test("it opens on an example, and the answer and the steps follow the typing", async (t) => {
  const page = await open(t);
  assert.equal(await answerOf(page), "120\n");
  assert.equal(await page.locator("output").count(), 1);
  assert.match(await page.textContent("#calls"), /fact 1.*fact 5/s);
  assert.equal(await write(page, example("melon/factorial.mel").replace("fact 5", "fact 6")), "720\n");
  await awaitSteps(page);
  assert.match(await page.textContent("#calls"), /fact 6/);
});

test("every example is in the menu, and gives what the command gives", async (t) => {
  const page = await open(t);
  for (const { name, examples } of LISTED) {
    const folder = path.join(root, "examples", name);
    assert.deepEqual([...new Set(examples.flatMap((it) => [it.text, it.grammar, it.scanner, it.other].filter(Boolean)))].sort(), fs.readdirSync(folder).sort());
    await page.selectOption("#language", name);
    for (const { title, text, grammar, scanner, other, input, options = {} } of examples) {
      await page.selectOption("#example", { label: title });
      const words = [grammar ?? [], scanner ?? [], other ? ["--against", other] : [],
        Object.entries(options).map(([key, value]) => (value === "ll1" ? "--ll" : `--${key}=${value}`))].flat();
      assert.equal(await answerOf(page), nativeAnswer(name, text ? example(`${name}/${text}`) : input, words, folder), title);
      await awaitSteps(page);
      assert.ok(await page.locator("#tabs button").count() >= 7, title);
    }
  }
});

test("an error is underlined with its hint, and the answer's place leads to it", async (t) => {
  const program = '#!/bin/sh\n#lang pl untyped\n(define length2 "ñ😀") (lenght2 1)';
  const page = await open(t, linkTo("pl", program));
  assert.equal(await answerOf(page), nativeAnswer("pl", program));
  assert.equal(await page.textContent(".cm-lintRange-error"), "lenght2");
  // The steps mark the editor when they come, which would move the text under the mouse.
  await awaitSteps(page);
  await page.hover(".cm-lintRange-error");
  assert.match(await page.textContent(".cm-tooltip-lint"), /did you mean length2/);
  await page.click("output .link");
  await page.keyboard.type("X");
  assert.match(await textOf(page), /\(Xlenght2/);
  await write(page, "1");
  await page.waitForSelector(".cm-lintRange-error", { state: "detached" });
});

test("colours and matching brackets come from the language's own scanner", async (t) => {
  const page = await open(t, linkTo("melon", "let x = (1) in x # tel\ntel"));
  await page.waitForSelector(".token-comment");
  assert.deepEqual(await page.locator(".token-keyword").allTextContents(), ["let", "in", "tel"]);
  await page.click(".cm-content");
  await page.keyboard.press("Control+End");
  assert.deepEqual(await page.locator(".matched").allTextContents(), ["let", "tel"]);
});

test("an option changes the answer", async (t) => {
  const page = await open(t, linkTo("flang", "{with {x 1} {with {f {fun {y} x}} {with {x 2} {call f 0}}}}"));
  assert.equal(await answerOf(page), "1\n");
  await page.selectOption("#option-model", "dynamic");
  assert.equal(await answerOf(page), "2\n");
});

test("a step marks its place in the editor, and hidden steps wait until they are shown", async (t) => {
  const page = await open(t, linkTo("melon", "# é\n10 + 2 * 3", { tab: "tokens", step: 3 }));
  await awaitSteps(page);
  assert.equal(await page.textContent("#editor mark"), "2");
  await page.click("#show-steps");
  assert.equal(await write(page, "7 + 8 * 9"), "79\n");
  assert.doesNotMatch(await page.textContent("#tokens"), /9.*\$end/);
  await page.click("#show-steps");
  await awaitSteps(page);
  assert.equal(await page.textContent("#editor mark"), "8");
});

test("a cure is applied, and undone", async (t) => {
  const page = await open(t, "#language=grammar&tab=conflict");
  for (const undo of [() => page.keyboard.press("Control+z"), () => page.click("#message-bar .link")]) {
    await awaitSteps(page);
    const before = await textOf(page);
    await page.click(".apply");
    assert.match(await textOf(page), /%left '\+' '-'\n%left '\*' '\/'/);
    await awaitSteps(page);
    assert.equal(await page.textContent("#tab-conflict"), "Conflicts");
    await undo();
    assert.equal(await textOf(page), before);
  }
});

test("all the cures are applied to both files", async (t) => {
  const page = await open(t);
  await openFiles(page, ["in.txt", "if+a"], ["g.y", "%token IF ID\n%%\ne: e '+' e | IF | ID;\n"],
    ["s.l", "%%\n[a-z]+ return ID;\nif return IF;\n. return *yytext;\n"]);
  await page.click("#tab-fix");
  await page.click("#stage .apply");
  await page.getByText("We have no edit to offer.").waitFor();
  await page.click("#tab-check");
  await page.getByText("There is no warning.").waitFor();
});

test("a learner's files are opened together, with their header", async (t) => {
  const page = await open(t);
  await openFiles(page, ["in.txt", "1+2"], ["kinds.h", "#define DIGIT N\n"], ["g.y", "%token N\n%%\ne: N '+' N;\n"],
    ["s.l", '%{\n#include "kinds.h"\n%}\n%%\n[0-9] return DIGIT;\n. return *yytext;\n']);
  await page.getByRole("button", { name: "kinds.h" }).click();
  assert.equal(await answerOf(page), "accept\n");
  assert.match(await write(page, "#define DIGIT '+'\n"), /found `1` \('\+'\)/);
  await page.getByRole("button", { name: "g.y", exact: true }).click();
  assert.match(await write(page, "%%\ne: missing;\n"), /g\.y:2:4/);
  assert.equal(await page.textContent("#editor .cm-lintRange-error"), "missing");
});

test("a grammar is read in any notation, from any start, and compared with another", async (t) => {
  const page = await open(t);
  await openFiles(page, ["parser.py", "from words import *\ndef p_s(p):\n  's : t t'\ndef p_t(p):\n  't : IF'\n"], ["words.py", "tokens = ['IF']\nt_IF = 'if'\n"]);
  await page.waitForSelector("#option-start");
  assert.equal(await write(page, "if if", "#input-editor"), "accept\n");
  await page.fill("#option-start", "t");
  assert.match(await answerOf(page), /^Syntax error: found `if`/);
  await page.fill("#option-start", "");
  await page.click("#add-other");
  await page.keyboard.insertText("S -> if if | if if if");
  assert.match(await answerOf(page), /^accept\nsentences: other.y accepts .*program +if if if\n/s);
  await page.selectOption("#option-lr", "ll1");
  await page.click("#tab-top-down");
  await awaitSteps(page);
  assert.match(await page.textContent("#action"), /predict s → t t/);
});

test("a header can be added, and a link can open our own grammar to read", async (t) => {
  const page = await open(t, linkTo("grammar", "a", { grammar: "%token N\n%%\ne: N;", scanner: '%{\n#include "k.h"\n%}\n%%\na return LETTER;' }));
  await page.click("#add-header");
  await page.keyboard.type("k.h\n#define LETTER N");
  assert.equal(await answerOf(page), "accept\n");

  const melon = await open(t, linkTo("melon", "1", { tab: "grammar" }));
  await melon.locator("#rules .link").last().click();
  await melon.click(".cm-content");
  await melon.keyboard.type("xyzzy");
  assert.match(await melon.textContent('#files [aria-current="true"]'), /parser\.y/);
  assert.doesNotMatch(await textOf(melon), /xyzzy/);
  await melon.getByRole("button", { name: "Your program" }).click();
  assert.equal(await textOf(melon), "1");
});

test("files are opened however they were saved, and saved again", async (t) => {
  const page = await open(t);
  const text = '#lang pl\n"año"\n';
  const saved = { utf16: Buffer.from(`\uFEFF${text}`, "utf16le"), latin: Buffer.from(text, "latin1"), windows: `\uFEFF${text.replaceAll("\n", "\r\n")}` };
  for (const [name, contents] of Object.entries(saved)) {
    await openFiles(page, [`${name}.rkt`, contents]);
    await page.waitForSelector(`option:checked:has-text("${name}.rkt")`, { state: "attached" });
    assert.equal(await answerOf(page), nativeAnswer("pl", text));
  }
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#save")]);
  assert.deepEqual([download.suggestedFilename(), fs.readFileSync(await download.path(), "utf8")], ["windows.rkt", text]);

  await page.setInputFiles("#file", path.join(root, "tests/grammar/samples/comment-box.wxme"));
  await page.waitForSelector('output:text-is("3 tests passed.")');
  await openFiles(page, ["damaged.rkt", '#reader(lib"read.ss""wxme")WXME0108 ## \n#|\n|#\n 1 x']);
  assert.match(await messageOf(page), /damaged\.rkt was not opened, because this DrRacket WXME file is damaged/);
});

test("a dropped file is opened, and not pasted", async (t) => {
  const page = await open(t);
  await answerOf(page);
  const dataTransfer = await page.evaluateHandle(() => {
    const files = new globalThis.DataTransfer();
    files.items.add(new File(["{+ 20 22}"], "mine.flang"));
    return files;
  });
  await page.dispatchEvent(".cm-content", "drop", { dataTransfer });
  await page.waitForSelector("#option-model");
  assert.deepEqual([await textOf(page), await answerOf(page)], ["{+ 20 22}", "42\n"]);
});

test("markup in a text, a name or a message stays text", async (t) => {
  const markup = "</script><img src=x onerror=alert(1)>";
  const page = await open(t, linkTo("pl", `(printf "${markup}") (error 'x "${markup}")`));
  assert.ok((await answerOf(page)).startsWith(markup));
  await awaitSteps(page);
  await openFiles(page, ["<img src=x>.y", `%%\ne: "${markup}" x;`]);
  await page.waitForSelector("#option-lr");
  await awaitSteps(page);
  assert.equal(await page.locator('img[src="x"]').count(), 0);
});

test("the manual opens at the language's page, and has the licences", async (t) => {
  const page = await open(t, "#language=fr");
  await answerOf(page);
  await page.click("#show-manual");
  assert.match(await page.textContent("#manual h2"), /FR/);
  await page.locator("#manual-text [data-to=racket-syntax]").first().click();
  assert.match(await page.textContent("#manual h2"), /Racket/);
  await page.click("[data-to=licences]");
  assert.match(await page.textContent("#manual-text"), /Where the source is.*GNU GENERAL PUBLIC.*GNU LESSER.*@codemirror\/view/s);
});

test("a pl file with a run function is checked as an interpreter of FLANG", async (t) => {
  const page = await open(t);
  const solution = fs.readFileSync(path.join(root, "tests/grading/flang_solution.rkt"), "utf8");
  const answerHas = (text) => page.locator("#answer", { hasText: text }).waitFor();
  await openFiles(page, ["hw.rkt", solution.replace("(Num (- (operand a) (operand b)))", "(Num (- (operand b) (operand a)))")]);
  await page.getByText("Find its faults").click();
  await answerHas("programs agree");
  assert.match(await page.textContent("#answer"), /^arithmetic: - takes the second operand from the first\n {2}program {4}\{- 1 2\}/);
  await openFiles(page, ["right.rkt", solution]);
  await answerHas("300 of 300 programs agree");
  await openFiles(page, ["deep.rkt", solution.replace("'first) a b)", "'first) a (if (equal? b (Num 2)) (Num (operand form)) b))")]);
  await answerHas("(no answer: out of");
});
