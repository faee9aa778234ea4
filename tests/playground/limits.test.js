// Whatever is too much gets a message, and the page goes on.
const assert = require("node:assert/strict");
const { test } = require("node:test");
const { messageOf, open, openFiles, textOf, write } = require("./browser.js");
const { RECURSIONS, answerOf, awaitSteps, linkTo, withoutJspi } = require("./page.js");

const LIMIT = /^(Limit reached|Error de límite): /m;

for (const [browser, depth, prepare] of [["with JSPI", 100_000], ["without JSPI", 1000, withoutJspi]]) {
  test(`${browser}, recursion goes ${depth} calls deep, and a deeper one reaches the limit`, async (t) => {
    for (const [language, recursion] of Object.entries(RECURSIONS)) {
      const [program, answer] = recursion(depth);
      const page = await open(t, linkTo(language, program), { prepare });
      assert.equal((await answerOf(page)).split("\n")[0], answer, language);
      assert.match(await write(page, recursion(depth * 100)[0]), LIMIT, language);
      await page.close();
    }
  });

  test(`${browser}, runaway recursion still has its steps, and deep nesting a message`, async (t) => {
    const page = await open(t, linkTo("pl", "(define (f n) (+ 1 (f n))) (f 0)"), { prepare });
    assert.match(await answerOf(page), /^Limit reached: the recursion is too deep/);
    await awaitSteps(page);
    assert.match(await page.textContent("#calls"), /f 0/);
    assert.match(await write(page, `${"(+ 1 ".repeat(100_000)}0${")".repeat(100_000)}`), /^(Limit reached: |100000\n)/);
    assert.match(await write(page, "(+ 1 2)"), /^3\n/);
  });
}

test("an endless loop in a link runs out of time, and Stop ends a run", async (t) => {
  const page = await open(t, linkTo("pl", '(printf "start\\n") (define (f) (f)) (f)'));
  assert.match(await answerOf(page), /^start\nLimit reached: out of time/);
  assert.match(await page.textContent("#run-state"), /Run gives it 10 seconds/);
  await page.click("#run");
  await page.waitForSelector('#run-state:has-text("Running")');
  // The old answer, which starts the same, stays until the new run prints.
  await page.waitForSelector('output:not(:has-text("Limit reached"))');
  await page.click("#stop");
  assert.deepEqual([await answerOf(page), await page.textContent("#run-state")], ["start\n", "Stopped."]);
  assert.match(await write(page, "(+ 1 2)"), /^3\n/);
});

test("a flood of output is cut, and so is a program that fills the memory", async (t) => {
  const page = await open(t, linkTo("pl", '(define (f) (printf "añ") (f)) (f)'));
  assert.match((await answerOf(page)).slice(-400), /a?\nLimit reached: the output is longer than the 256 KiB/);
  assert.match(await write(page, '(define (f s) (f (string-append s s))) (f "x")'), /^Limit reached: out of memory/);
});

test("a huge file, a huge paste and a picture are refused, and the text stays", async (t) => {
  const page = await open(t, linkTo("melon", "1 + 2"));
  await answerOf(page);
  await openFiles(page, ["huge.mel", Buffer.alloc(45 << 20, "1")]);
  assert.match(await messageOf(page), /huge\.mel was not opened, because it is too long/);
  await openFiles(page, ["picture.png", Buffer.from("\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "latin1")]);
  await page.getByText("it is not a text file").waitFor();
  await page.evaluate(() => {
    const clipboardData = new globalThis.DataTransfer();
    clipboardData.setData("text/plain", "1".repeat(3e6));
    globalThis.document.querySelector(".cm-content").dispatchEvent(new globalThis.ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  assert.match(await messageOf(page), /That text was not put in/);
  assert.equal(await textOf(page), "1 + 2");
});

test("the collector frees nothing that is still in use", async (t) => {
  const program = `(define (tree n) (if (= n 0) (list n "leaf" (expt 7 40)) (list (tree (- n 1)) (tree (- n 1)))))
    (define (size t) (if (number? (first t)) (string-length (second t)) (+ (size (first t)) (size (second t)))))
    (apply + (map (lambda (n) (size (tree 10))) (build-list 300 add1)))`;
  assert.match(await answerOf(await open(t, linkTo("pl", program))), new RegExp(`^${300 * 1024 * 4}\n`));
});
