// The Types, Run and Models tabs.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { explain, markOf, press, root, stepOf, textsOf } = require("./browser.js");

const bindingsOf = (page) => textsOf(page, "#environments text");
const callsOf = (page) => textsOf(page, "#calls pre:not(.replaced)");
const rowOf = (page, text) => page.locator("#steps pre", { hasText: text }).first();

const FAILING = `let mod = fun a b -> a - a / b * b nuf in
let g = fun n -> 1 + mod 10 n nuf in
g 5 + g 0 tel tel`;

test("shows the inference, and the run with its environment", async (t) => {
  const page = await explain(t, "lambda", "(lambda x.(neg x) 5);", "#view=types&step=999");
  assert.equal(await page.textContent("#steps .current"), "int");
  await page.click("#tab-run");
  await page.uncheck("#folds");
  await page.locator("#steps pre", { hasText: "eval((neg x)" }).click();
  assert.deepEqual(await bindingsOf(page), ["x = 5"]);
  assert.equal(await markOf(page), "(neg x)");
});

test("a failing run opens at its error, with its calls, its environment and its notes", async (t) => {
  const page = await explain(t, "melon", FAILING);
  assert.match(await stepOf(page), /^Error de división/);
  assert.deepEqual(await page.locator("#calls pre").allTextContents(), ["mod 10 0 line 2", "g 0 line 3"]);
  assert.deepEqual((await bindingsOf(page)).slice(0, 2), ["b = 0", "a = 10"]);
  assert.match(await page.textContent("#answer"), /en la llamada g 0/);
});

test("a type error opens at the end of the inference", async (t) => {
  const page = await explain(t, "lambda", "1; (neg neg);");
  assert.match(page.url(), /program=2&view=types/);
  assert.match(await stepOf(page), /^Type error/);
});

test("steps over and out of calls, and folds what is done", async (t) => {
  const page = await explain(t, "melon", FAILING);
  await page.locator("#calls pre", { hasText: "g 0" }).click();
  const done = page.locator("#steps pre", { hasText: /\(g 5\) = 1$/ });
  await done.click();
  await page.click("#over");
  assert.equal(await stepOf(page), "= 1");
  await page.locator("#steps pre", { hasText: "(mod 10 n) = 0" }).locator("button").click();
  await page.locator("#steps pre", { hasText: /\] \(a - / }).click();
  await page.click("#out");
  assert.equal(await stepOf(page), "= 0");
  await page.keyboard.press("ArrowUp");
  assert.equal(await stepOf(page), "= 1");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowDown");
  assert.match(await stepOf(page), /^Error de división/);
});

test("a closure has an arrow to its own environment", async (t) => {
  const programs = {
    flang: "{with {f {with {k 1} {fun {x} k}}} {/ f 0}}",
    pl: "#lang pl untyped\n(let ([f (let ([k 1]) (lambda (x) k))]) (/ f 0))",
  };
  for (const [language, program] of Object.entries(programs)) {
    const page = await explain(t, language, program);
    assert.equal(await page.textContent("#environments .leaf text"), "k = 1", language);
    assert.equal(await page.locator("#environments .keeps").count(), 1);
  }
});


test("a folded row shows its expression's own value, or says that it has none", async (t) => {
  const collatz = await explain(t, "firstorder", fs.readFileSync(path.join(root, "examples/firstorder/collatz.fo")), "#view=run&step=99999");
  assert.match(await collatz.textContent("#steps pre"), /steps \(27\).* = 111$/);
  await collatz.click("#back");
  await collatz.click("#steps pre >> nth=0");
  await collatz.click("#last");
  await collatz.click("#steps pre >> nth=0 >> button");
  assert.ok((await textsOf(collatz, "#steps pre")).some((row) => row.endsWith("value not recorded")));

  const fib = await explain(t, "pl", "(define (fib n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2))))) (fib 16)", "#view=run&step=99999");
  assert.match(await fib.textContent("#view-notice"), /cut after 10000 steps/);
  assert.equal(await rowOf(fib, "eval((fib 16)").textContent(), "eval((fib 16), []) = 987");

  const raised = await explain(t, "pl", `(define (f x) (+ (+ x 1) (error 'f "no"))) (test (f 1) =error> "no")`, "#view=run&step=99");
  assert.equal(await rowOf(raised, "eval((f 1)").textContent(), "eval((f 1), []) ends in an error");
});

const SPIN = "(define (spin n) (if (= n 0) 0 (spin (- n 1))))";

test("a pl file lists its tests, and opens at the first that fails", async (t) => {
  const page = await explain(t, "pl", `${SPIN}\n(test (spin 9000) => 0)\n(test (+ 1 (spin 2)) => 5)\n(test (spin 1) => 7)`);
  assert.deepEqual(await textsOf(page, "#tests pre"), ["✓ (spin 9000)line 2", "✗ (+ 1 (spin 2))line 3", "✗ (spin 1)line 4"]);
  assert.deepEqual(await textsOf(page, "#test dd"), ["5", "1"]);
  assert.equal(await markOf(page), "(test (+ 1 (spin 2)) => 5)");
  assert.ok(await page.isHidden("#view-notice"), "the first test has not used its steps");
  assert.equal(await page.textContent("#steps pre"), "eval((+ 1 (spin 2)), []) = 1");
  await page.click("#tests pre >> nth=2");
  await page.reload();
  assert.deepEqual(await textsOf(page, "#test dd"), ["7", "0"]);
});

test("so does an FR file, whose tests are in several forms", async (t) => {
  const page = await explain(t, "fr", `(check-equal? (fri (zz 1) null) (zz 1))
(run-tests (test-suite "all" (test-case "good" (check-true #t))
  (test-case "sum" (check-equal? (fri (add (zz 1) (zz 2)) null) (zz 4)))
  (test-case "error" (fri (left (zz 1)) null))))`);
  assert.match(await page.textContent("#score"), /2 passed, 2 failed/);
  assert.match(await page.textContent("#test"), /^Failed: sum/);
  assert.deepEqual(await textsOf(page, "#test dd"), ["(zz 4)", "(zz 3)"]);
  await page.click("#tests pre >> nth=3");
  assert.equal(await markOf(page), "(left (zz 1))");
  assert.match(await page.textContent("#message"), /^left: /);
});

test("in pl, every variable in scope is there at every step", async (t) => {
  const page = await explain(t, "pl", "(define (f x y) (let ([x (+ x 1)]) (+ 100 ((lambda (z) (* z x)) 5)))) (f 1 2)", "#view=run");
  await page.uncheck("#folds");
  await rowOf(page, "eval(100,").click();
  assert.deepEqual(await bindingsOf(page), ["x = 2", "y = 2", "x = 1"]);
  assert.deepEqual(await textsOf(page, "#environments .hidden"), ["x = 1"]);
  await rowOf(page, "eval(z,").click();
  assert.deepEqual((await bindingsOf(page)).map((text) => text.split(",")[0].slice(0, 15)), ["z = 5", "x = 2", "y: not recorded", "x: not recorded"]);
});

test("FR shows a shadowed binding, and marks a constant where it is written", async (t) => {
  const page = await explain(t, "fr", '(fri (vars "a" (zz 1) (vars (list "a") (list (zz 2)) (add (valof "a") (zz 3)))) null)', "#view=run");
  await page.uncheck("#folds");
  for (const constant of ["(zz 1)", "(zz 2)", "(zz 3)"]) {
    await rowOf(page, `eval(${constant},`).click();
    assert.equal(await markOf(page), constant);
  }
  assert.deepEqual(await bindingsOf(page), ["a = (zz 2)", "a = (zz 1)"]);
  assert.deepEqual(await textsOf(page, "#environments .hidden"), ["a = (zz 1)"]);
});

test("Out stops at the end of each body, in pl and FR", async (t) => {
  const pl = await explain(t, "pl", "(define (same x) x) (define (f x) (same (+ x 1))) (+ 1 (length (map f '(1 2))))", "#view=run");
  await pl.uncheck("#folds");
  await rowOf(pl, "eval((same (+ x 1)), [x = 1])").click();
  await pl.click("#out");
  assert.deepEqual([await stepOf(pl), await callsOf(pl)], ["= 2", ["(same 2) line 1"]]);
  await pl.click("#forward");
  await pl.click("#out");
  assert.deepEqual([await stepOf(pl), await callsOf(pl)], ["= 3", ["(same 3) line 1"]]);

  const fr = await explain(t, "fr", '(fri (vars "f" (fun "f" null (zz 7)) (add (call (valof "f") null) (call (valof "f") null))) null)', "#view=run");
  await fr.uncheck("#folds");
  await rowOf(fr, /^eval\(\(zz 7\)/).click();
  await fr.click("#out");
  assert.deepEqual([await stepOf(fr), await markOf(fr)], ["= (zz 7)", "(zz 7)"]);
});

test("the calls are those of the answer, also after a cut and inside =error>", async (t) => {
  const programs = [
    ["pl", `${SPIN} (define (g n) (+ (spin 9000) (car n))) (define (f n) (+ 1 (g n))) (+ 1 (f 5))`],
    ["pl", `(define (g n) (+ 1 (car n))) (define (f n) (+ 1 (g n))) (test (f 5) =error> "x")`],
    ["melon", "let spin = fun 0 -> 1 / 0 | n -> spin (n - 1) nuf in 1 + spin 9000 tel"],
    ["fr", '(fri (call (fun "f" (list "n") (if-then-else (=? (valof "n") (zz 0)) (left (zz 1)) (add (zz 1) (call (valof "f") (list (add (valof "n") (zz -1))))))) (list (zz 2000))) null)'],
  ];
  for (const [language, program] of programs) {
    const page = await explain(t, language, program);
    const named = [...(await page.textContent("#answer")).matchAll(/(?:in the call|en la llamada) ([^,\n]*)/g)].map((match) => `${match[1]} line 1`);
    assert.ok(named.length >= 2);
    assert.deepEqual(await callsOf(page), named);
    await page.click("#back");
    assert.equal((await callsOf(page))[0].split(" ")[0], named[0].split(" ")[0]);
  }
  const caught = await explain(t, "pl", `(define (f n) (+ 1 (error 'f "no"))) (test (f 5) =error> "no")`, "#view=run&step=99");
  await caught.click("#back");
  assert.deepEqual([await stepOf(caught), await callsOf(caught)], ["f: no", ["(f 5) line 1"]]);
});

const SCOPE = "{with {x 3} {with {f {fun {y} {+ x y}}} {with {x 5} {call f 4}}}}";

test("two models stand side by side where they part, with the reason", async (t) => {
  const page = await explain(t, "flang --model=all", SCOPE);
  assert.deepEqual(await textsOf(page, ".side .steps .current"), ["= 3", "= 5"]);
  assert.match(await page.textContent("#reason"), /^dynamic looks x up in the environment of the call/);
  assert.equal(await markOf(page), "x");
  await page.selectOption("#pair", { index: 0 });
  assert.match(await page.textContent("#reason"), /^They never part/);
  await page.selectOption("#pair", { index: 1 });
  await page.getByText(/step \d+ of dynamic/).click();
  assert.equal(await stepOf(page), "= 5");
});

test("changing the model keeps the step", async (t) => {
  const page = await explain(t, "flang --model=all", SCOPE, "#view=run");
  const choose = (name) => page.getByRole("button", { name, exact: true }).click();
  await page.uncheck("#folds");
  await rowOf(page, "eval({+ x y}").click();
  await choose("subst");
  assert.equal(await stepOf(page), "eval({+ 3 4})");
  await page.reload();
  assert.equal(await stepOf(page), "eval({+ 3 4})");
  await choose("env");
  await press(page, "ArrowRight", "ArrowRight");
  assert.equal(await stepOf(page), "= 3");
  await choose("subst");
  await choose("env");
  assert.equal(await stepOf(page), "= 3");
});

test("Types marks both places of a clash", async (t) => {
  const page = await explain(t, "melon --type", "if true then 1 else false fi");
  assert.deepEqual([await textsOf(page, "#source .failed"), await textsOf(page, "#source .other")], [["false"], ["1"]]);
  await page.click("#message .link >> nth=1");
  assert.deepEqual(await textsOf(page, "#source mark"), ["1"]);
});

test("a pl file with several type errors opens at the first", async (t) => {
  const page = await explain(t, "pl", '#lang pl\n(: f : Number -> String)\n(define (f x) (+ x 1))\n(f "a")');
  assert.equal(await page.textContent("#source .failed"), "(+ x 1)");
  await page.click("#forward");
  assert.equal(await page.textContent("#source .failed"), '"a"');
});
