#!/usr/bin/env python3
"""Times the interpreters against OCaml's bytecode, Lua and CPython, and prints Markdown tables.

usage: bench/run.py [--runs N] [--homework FOLDER] [--project PARSER.y SCANNER.l [INPUT]]...
                    [melon] [others] [startup] [scaling] [types] [grading] [grammars] [notations]

With no table named, it prints all. `types` times the .rkt files in FOLDER, or else our examples.
`grading` also times the right solution in Plait that the variable PLAIT_SOLUTION names.
`grammars` times each project, or else our calculator and MeLón. Name the tables before the projects.
"""
import argparse
import json
import os
import re
import shlex
import shutil
import statistics
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PROGRAMS = ROOT / "bench" / "programs"
OURS = {".mel": "melon", ".lam": "lambda", ".fo": "firstorder", ".flang": "flang", ".fr": "fr",
        ".rkt": "pl"}
# The system's own CPython: a version manager's wrapper would add its start-up to every figure.
PYTHON = shutil.which("python3", path="/usr/bin") or "python3"

SMALLEST = {"melon": "1", "lambda": "1;", "firstorder": "{define {} for 1}", "flang": "1",
            "fr": "(zz 1)", "pl": "1"}

OUR_PROJECTS = [[str(ROOT / path) for path in paths] for paths in (
    ("examples/grammar/calc.y", "examples/grammar/calc.l"),
    ("grammar/melon/parser.y", "grammar/melon/scanner.l", "examples/melon/interpreter.mel"))]

# Sources of n nested or successive bindings.
GROWING: dict[str, Callable[[int], str]] = {
    "melon": lambda n: "".join(f"let x{i} = {i} + 1 in " for i in range(n)) + "1" + " tel" * n,
    "lambda": lambda n: "".join(f"let x{i} = (neg {i}) in " for i in range(n)) + "1" + " end" * n,
    "firstorder": lambda n: "{define {"
    + "".join(f"[fun f{i} (x) = {{x + {i}}}]" for i in range(n)) + "} for 1}",
    "flang": lambda n: "".join(f"{{with {{x{i} {{+ {i} 1}}}} " for i in range(n)) + "1" + "}" * n,
    "fr": lambda n: "".join(f'(define x{i} (add (zz {i}) (zz 1)))\n' for i in range(n)),
    "pl": lambda n: "".join(f"(define (f{i} x) (+ x {i}))\n" for i in range(n)),
    "pl, typed": lambda n: "#lang pl\n" + "".join(
        f"(: f{i} : Number -> Number) (define (f{i} x) (+ x {i}))\n" for i in range(n)),
}


@dataclass
class Measure:
    seconds: float
    megabytes: float
    answer: str


@dataclass
class Bench:
    scratch: Path
    runs: int
    homework: Path
    projects: list[list[str]]

    def command(self, source: Path) -> list[str]:
        if source.suffix in OURS:
            return [binary(OURS[source.suffix]), str(source)]
        if source.suffix != ".ml":
            return ["lua5.4" if source.suffix == ".lua" else PYTHON, str(source)]
        bytecode = self.scratch / source.stem
        subprocess.run(["ocamlc", "-o", bytecode, shutil.copy(source, self.scratch)], check=True)
        return ["ocamlrun", str(bytecode)]

    def measure(self, command: list[str], runs: int | None = None, may_fail: bool = False) -> Measure:
        report = self.scratch / "report"
        first = subprocess.run(["time", "-qf", "%M", "-o", report, *command], check=not may_fail,
                               capture_output=True, text=True)
        megabytes = int(report.read_text()) / 1024
        subprocess.run(["hyperfine", "-Ni", "--runs", str(runs or self.runs), "--export-json",
                        report, shlex.join(command)], check=True, capture_output=True)
        seconds: float = json.loads(report.read_text())["results"][0]["median"]
        return Measure(seconds, megabytes, "".join(re.findall(r"\d+", first.stdout)))

    def compare(self, ours: Path, peers: list[str]) -> tuple[Measure, list[float | None]]:
        """Our measure, and our time as a share of each peer's. All must give the same answer."""
        own = self.measure(self.command(ours))
        ratios: list[float | None] = []
        for source in map(ours.with_suffix, peers):
            peer = self.measure(self.command(source)) if source.exists() else None
            if peer and peer.answer != own.answer:
                sys.exit(f"{ours.name} gives {own.answer}, but {source.name} gives {peer.answer}")
            ratios.append(own.seconds / peer.seconds if peer else None)
        return own, ratios


def binary(language: str) -> str:
    return str(ROOT / f"interpretar_{language}")


def row(*cells: str | float | None) -> None:
    shown = ("–" if c is None else c if isinstance(c, str) else f"{c:.2f}" for c in cells)
    print("|", " | ".join(shown), "|", flush=True)


def heading(*cells: str) -> None:
    print()
    row(*cells)
    print("|" + "---|" * len(cells))


def melon(bench: Bench) -> None:
    heading("MeLón", "seconds", "peak MB", "÷ OCaml", "÷ Lua", "÷ CPython")
    table = []
    for source in sorted(PROGRAMS.glob("*.mel")):
        own, ratios = bench.compare(source, [".ml", ".lua", ".py"])
        row(source.stem, own.seconds, f"{own.megabytes:.0f}", *ratios)
        table.append(ratios)
    row("geometric mean", "", "",
        *(statistics.geometric_mean(r for r in column if r) for column in zip(*table)))


def others(bench: Bench) -> None:
    heading("language", "program", "seconds", "peak MB", "÷ Lua", "÷ CPython")
    for suffix, language in list(OURS.items())[1:]:
        for source in sorted(PROGRAMS.glob(f"*{suffix}")):
            own, ratios = bench.compare(source, [".lua", ".py"])
            row(language, source.stem, own.seconds, f"{own.megabytes:.0f}", *ratios)


def startup(bench: Bench) -> None:
    heading("start-up", "ms", "peak MB", "÷ Lua")
    for language, program in SMALLEST.items():
        lua = bench.measure(["lua5.4", "-e", "print(1)"], 100 * bench.runs)
        own = bench.measure([binary(language), "-e", program], 100 * bench.runs)
        row(language, own.seconds * 1000, f"{own.megabytes:.1f}", own.seconds / lua.seconds)


def scaling(bench: Bench) -> None:
    heading("`--check`", "seconds for 200,000 bindings", "time ÷ 20,000", "memory ÷ 20,000")
    for language, generate in GROWING.items():
        source = bench.scratch / "source"
        measures = []
        for count in (20_000, 200_000):
            source.write_text(generate(count))
            measures.append(bench.measure([binary(language.split(",")[0]), "--check", str(source)]))
        short, long = measures
        row(language, long.seconds, long.seconds / short.seconds, long.megabytes / short.megabytes)


def types(bench: Bench) -> None:
    heading("pl files, with their tests", "count", "median ms", "slowest ms")
    for name, flag in (("types checked", ""), ("`--no-types`", "--no-types")):
        command = [binary("pl"), *flag.split()]
        times = [bench.measure([*command, str(source)], 5 * bench.runs, may_fail=True).seconds * 1000
                 for source in sorted(bench.homework.glob("*.rkt"))]
        row(name, str(len(times)), statistics.median(times), max(times))


def grading(bench: Bench) -> None:
    heading("grading", "seconds")
    for language in ("melon", "lambda", "firstorder", "flang"):
        own = binary(language)
        row(f"`--against` our own {language}", bench.measure([own, "--against", shlex.quote(own)]).seconds)
    tests = bench.scratch / "tests.rkt"
    with tests.open("w") as file:
        subprocess.run([binary("flang"), "--generate", "20"], stdout=file, check=True)
    solution = ROOT / "tests" / "grading" / "flang_solution.rkt"
    submissions = [str(shutil.copy(solution, bench.scratch / f"{n}.rkt")) for n in range(300)]
    row("`--tests`: 20 tests of 300 typed FLANG interpreters",
        bench.measure([binary("pl"), "--tests", str(tests), *submissions]).seconds)
    with zipfile.ZipFile(bench.scratch / "class.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for n in range(300):
            archive.write(solution, f"Student {n}_{n}_assignsubmission_file_/hw.rkt")
    row("the same, from a zip", bench.measure([binary("pl"), "--tests", str(tests), str(bench.scratch / "class.zip")]).seconds)
    row("`--against` a FLANG interpreter in pl", bench.measure([binary("flang"), "--against", str(solution)]).seconds)
    if "PLAIT_SOLUTION" in os.environ:
        row("`--against` a first-order one in Plait", bench.measure([binary("firstorder"), "--against", os.environ["PLAIT_SOLUTION"]]).seconds)


def grammars(bench: Bench) -> None:
    heading("grammar", "Bison and Flex, seconds", "`--check`, seconds", "peak MB",
            "`--check` ÷ the tools", "an input ÷ the tools")
    checks: list[float] = []
    parses: list[float] = []
    for parser, scanner, *text in bench.projects:
        # A project's own settings may name other files to write, in the current folder.
        tools = sum(bench.measure(["env", "-C", str(bench.scratch), *command]).seconds for command in (
            ["bison", "-d", "-o", "parser.c", str(Path(parser).resolve())],
            ["flex", "-o", "scanner.c", str(Path(scanner).resolve())]))
        ours = [binary("grammar"), parser, scanner]
        check = bench.measure([*ours, "--check"])
        checks.append(check.seconds / tools)
        if text:
            parses.append(bench.measure([*ours, *text], may_fail=True).seconds / tools)
        row(parser.removeprefix(f"{ROOT}/"), tools, check.seconds, f"{check.megabytes:.0f}", checks[-1],
            parses[-1] if text else None)
    row("median", "", "", "", statistics.median(checks), statistics.median(parses) if parses else None)
    row("worst", "", "", "", max(checks), max(parses, default=None))


def language_of(size: int) -> dict[str, list[str]]:
    """About so many rules: statements and levels of operators, each with tokens of its own."""
    levels, statements = size // 10, size // 5
    rules = {"program": ["program statement", "statement"], "statement": [f"s{i}" for i in range(statements)]}
    for i in range(statements):
        rules[f"s{i}"] = [f"K{i} e0 SEMI", f"K{i} OPEN e0 COMMA e0 CLOSE DO program END"]
    for i in range(levels):
        rules[f"e{i}"] = [f"e{i} A{i} e{i + 1}", f"e{i} B{i} e{i + 1}", f"e{i} C{i} e{i + 1}", f"e{i + 1}"]
    rules[f"e{levels}"] = ["ID", "OPEN e0 CLOSE"]
    return rules


def notations(bench: Bench) -> None:
    def saved(name: str, rules: dict[str, list[str]], more: str = "") -> str:
        tokens = sorted({word for sides in rules.values() for side in sides for word in side.split() if word.isupper()})
        head, arrow, end = (f"%token {' '.join(tokens)}\n%%\n", ":", ";") if name.endswith(".y") else ("", "->", "")
        lines = (f"{left} {arrow} {' | '.join(sides)}{end}\n" for left, sides in rules.items())
        (bench.scratch / name).write_text(head + "".join(lines) + more)
        return str(bench.scratch / name)

    def time(label: str, *command: str) -> None:
        row(label, bench.measure(list(command), 3 * bench.runs).seconds * 1000)

    heading("the books' notation", "ms")
    ours, book = binary("grammar"), str(ROOT / "examples" / "grammar" / "expr.bnf")
    time("an input of expr.bnf", ours, book, "-e", "id + id * id")
    time("its classes", ours, book, "--emit=classes")
    time("its page", ours, book, "-e", "id + id * id", "--explain", str(bench.scratch / "page.html"))
    time("the LALR table of 300 rules", ours, saved("large", language_of(300)), "--emit=table")
    time("Bison on the same rules", "bison", "-o", str(bench.scratch / "parser.c"), saved("large.y", language_of(300)))
    time("`--against`, 100 rules each", ours, saved("small", language_of(100)), "--against", saved("small.y", language_of(100)))
    ambiguous = saved("twice", language_of(100), "program -> program program\n")
    time("the same, where both are ambiguous", ours, ambiguous, "--against", ambiguous)


def main() -> None:
    tables = {table.__name__: table for table in (melon, others, startup, scaling, types, grading, grammars, notations)}
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--homework", type=Path, default=ROOT / "examples" / "pl")
    parser.add_argument("--project", action="append", nargs="+")
    parser.add_argument("tables", nargs="*", type=lambda name: tables.get(name) or parser.error(name))
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        for table in arguments.tables or tables.values():
            table(Bench(Path(scratch), arguments.runs, arguments.homework,
                        arguments.project or OUR_PROJECTS))


if __name__ == "__main__":
    main()
