// What the playground's tests and its benchmark share.
const fs = require("node:fs");
const path = require("node:path");

const root = path.join(__dirname, "../..");
const pageFile = path.join(root, "build/playground/index.html");

/** A link as one writes it by hand. */
function linkTo(language, text, more = {}) {
  return `#${new URLSearchParams({ language, text, ...more })}`;
}

/** Waits until the answer is there, and returns it. */
async function answerOf(page) {
  await page.waitForSelector('output[aria-busy="false"]');
  return page.textContent("output");
}

async function awaitSteps(page) {
  await page.waitForSelector('#steps-pane[aria-busy="false"]', { state: "attached" });
}

/** Run in a page before its own script, it takes JSPI away from the page's workers. */
function withoutJspi() {
  const Original = Blob;
  globalThis.Blob = function (parts, options) {
    return new Original(options?.type === "text/javascript" ? ["delete WebAssembly.promising;", ...parts] : parts, options);
  };
}

/** A program of each language that calls itself n deep, and its answer. */
const RECURSIONS = {
  melon: (n) => [`let f = fun 0 -> 0 | n -> 1 + f (n - 1) nuf in f ${n} tel`, `${n}`],
  lambda: (n) => [`(rec f.lambda n.(if (lt n 1) 0 (plus 1 (f (plus n (neg 1))))) ${n});`, `${n}:int`],
  firstorder: (n) => [`{define {[fun f (n) = {ifz n then 0 else {1 + {f ({n - 1})}}}]} for {f (${n})}}`, `${n}`],
  // It has no test for zero. Each of n functions calls the one before it, and n is a power of ten.
  flang: (n) => [`{with {ten {fun {f} {fun {x} ${"{call f ".repeat(10)}x${"}".repeat(10)}}}}
    {call {call ${"{call ten ".repeat(Math.log10(n))}{fun {f} {fun {x} {+ 1 {call f x}}}}${"}".repeat(Math.log10(n))} {fun {x} x}} 0}}`, `${n}`],
  fr: (n) => [`(fri (vars "f" (fun "f" (list "n") (if-then-else (leq? (valof "n") (zz 0)) (zz 0)
    (add (zz 1) (call (valof "f") (list (add (valof "n") (zz -1))))))) (call (valof "f") (list (zz ${n})))) null)`, `(zz ${n})`],
  pl: (n) => [`(define (f n) (if (= n 0) 0 (+ 1 (f (- n 1))))) (f ${n})`, `${n}`],
};

function example(name) {
  return fs.readFileSync(path.join(root, "examples", name), "utf8");
}

module.exports = { root, pageFile, linkTo, answerOf, awaitSteps, withoutJspi, example, RECURSIONS };
