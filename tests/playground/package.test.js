// The npm package, installed in a fresh folder.
const assert = require("node:assert/strict");
const { execFileSync, spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { after, before, test } = require("node:test");
const { RECURSIONS, pageFile, root } = require("./page.js");

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "interpretar-"));
const commands = path.join(folder, "node_modules/.bin");

before(() => {
  const archive = fs.readdirSync(path.dirname(pageFile)).find((name) => name.endsWith(".tgz"));
  fs.writeFileSync(path.join(folder, "package.json"), "{}");
  execFileSync("npm", ["install", "--offline", "--silent", "--no-audit", path.join(path.dirname(pageFile), archive)], { cwd: folder });
  fs.cpSync(path.join(root, "examples"), path.join(folder, "examples"), { recursive: true });
});
after(() => fs.rmSync(folder, { recursive: true }));

function runWith(programs, script, input) {
  const { status, stdout, stderr } = spawnSync("bash", ["-c", script], { cwd: folder, input, encoding: "utf8", env: { ...process.env, PATH: `${programs}:${process.env.PATH}` } });
  return { status, stdout, stderr };
}

test("it has no install script, no dependency and no native part, and has its notices", () => {
  const installed = path.join(folder, "node_modules/interpretar");
  const { scripts, dependencies, bin } = require(path.join(installed, "package.json"));
  assert.deepEqual([scripts, dependencies, Object.keys(bin).length], [undefined, undefined, 7]);
  assert.deepEqual([...new Set(fs.readdirSync(path.join(installed, "lib")).map((name) => path.extname(name)))].sort(), [".js", ".wasm"]);
  assert.match(fs.readFileSync(path.join(installed, "LICENSES.md"), "utf8"), /Where the source is.*GNU GENERAL PUBLIC.*GNU LESSER/s);
});

test("the project's cases pass through it", () => {
  const { status, stdout } = spawnSync("ctest", ["--test-dir", path.join(root, "build/release"), "--parallel", String(os.availableParallelism()),
    "--output-on-failure", "--no-tests=error", "--progress", "--tests-regex", "^((melon|lambda|firstorder|flang|fr|pl)[^.]*|Examples)\\.",
    // Each start of Node is slow. The rules still run here, for every trace and call stack.
    "--exclude-regex", "_by_the_rules\\."],
  { encoding: "utf8", maxBuffer: 1 << 28, env: { ...process.env, INTERPRETAR_PROGRAMS: commands } });
  assert.equal(status, 0, stdout.split("\n").filter((line) => !/Passed|^ +Start/.test(line)).join("\n"));
});

test("its commands do what the native ones do", () => {
  for (const script of [
    "interpretar_melon --help",
    "interpretar_melon missing.mel",
    "interpretar_melon examples",
    "cp examples/melon/primes.mel 'año 1.mel' && interpretar_melon 'año 1.mel' --json",
    "interpretar_pl examples/pl/4-environments.rkt --trace | head -3",
    "interpretar_lambda --timeout 0.2 -e '(rec f.lambda n.(f n) 1); 2'",
    "(echo '{+ 1 2}'; sleep 0.3; echo '{/ 1 0}') | interpretar_flang --model=all",
    "interpretar_melon -e '1 + 2 * 3' --explain page.html && cksum page.html",
    "interpretar_flang --count=12 --against 'interpretar_flang --model=dynamic'",
    "interpretar_flang --against examples/pl/4-environments.rkt",
    "mkdir -p c/a c/b; cp examples/pl/4-* c/a; printf '#!/bin/sh\\ncat' > c/b/run; python3 -m zipfile -c c.zip c; interpretar_flang --count=9 --level=wae --against c.zip",
    "interpretar_flang --generate 9 --level=wae > t.rkt; interpretar_pl --tests t.rkt c.zip --feedback told; cat told/*",
    "echo '#lang racket (define (run p) (if (equal? p \"1\") 1 (error p)))' > r.rkt; interpretar_flang --count=2 --against r.rkt",
    "interpretar_melon --count=4 --against 'interpretar_melon {}'",
    "interpretar_grammar examples/grammar/calc.[yl] -e '1 + * 2' --emit=parse",
    "for name in calc else lalr; do interpretar_grammar examples/grammar/$name.y --check; done",
    "cd examples/grammar; for name in expr.bnf calls.py lists.mly let.y; do interpretar_grammar $name --emit=classes; interpretar_grammar $name --check; done",
    "cd examples/grammar; interpretar_grammar expr.bnf --against top_down.bnf --against flat.bnf --json",
    "printf '%%%%\\ne: missing;' > bad.y && interpretar_grammar bad.y --check",
  ]) assert.deepEqual(runWith(commands, script), runWith(root, script), script);
});

test("recursion goes 100,000 calls deep, and a runaway one reaches the limit", () => {
  for (const [language, recursion] of Object.entries(RECURSIONS)) {
    const [program, answer] = recursion(100_000);
    assert.equal(runWith(commands, `interpretar_${language}`, program).stdout.split("\n")[0], answer, language);
  }
  const { status, stdout } = runWith(commands, "interpretar_lambda", "(rec f.lambda n.(neg (f n)) 1); 2;");
  assert.equal(status, 3);
  assert.match(stdout, /^Limit reached: .*\n2:int\n$/);
});

test("it names what it cannot do", () => {
  const { status, stderr } = runWith(commands, "interpretar_melon examples/melon/primes.mel --explain page.html --watch");
  assert.equal(status, 2);
  assert.match(stderr, /the npm package has no --watch/);
});
