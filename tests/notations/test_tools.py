"""Holds each reader to its real tool, on grammars in which only some tokens have a precedence."""

import importlib.util
import json
import re
import sys
import unittest
from pathlib import Path

from random_grammars import TOKENS, Folder, Grammar, as_yacc, inputs_for, random_grammar, seeds

# Debian's PLY belongs to Debian's Python.
PYTHON_WITH_PLY = sys.executable if importlib.util.find_spec("ply") else "/usr/bin/python3"


def count_in(text, pattern):
    found = re.search(r"(\d+|one) " + pattern, text)
    return 0 if not found else 1 if found[1] == "one" else int(found[1])


def ending_in_eof(grammar):
    return Grammar([("main", (grammar.lefts[0], "EOF"), None), *grammar.rules], grammar.levels)


def as_ocaml(grammar):
    def action(left, right):
        return "{ node [" + "; ".join([f'"{left}"', *(f'"{it}"' if it.isupper() else f"${i + 1}" for i, it in enumerate(right))]) + "] }"

    start = grammar.lefts[0]
    head = '%{ let node parts = Fuel.burn (); "(" ^ String.concat " " parts ^ ")" %}\n'
    return as_yacc(grammar, action, f"{head}%token {' '.join(TOKENS)} EOF\n%start {start}\n%type <string> {start}\n", ";\n")


def happy_states(info):
    return [dict(re.findall(r"^\t(\S+) +((?:shift|reduce|goto|accept|fail).*)$", it, re.M)) for it in re.split(r"\nState \d+\n", info)[1:]]


def happy_states_reached(info):
    states, reached = happy_states(info), [0]
    for state in reached:
        reached += {int(it.split()[-1]) for it in states[state].values() if "state" in it} - set(reached)
    return reached


def happy_tree(info, tokens):
    """Runs the table that happy --info lists."""
    rules = {int(number): (left, len(right.split())) for left, right, number in re.findall(r"^\t(\S+) -> (.*?)\s*\((\d+)\)$", info, re.M)}
    states = happy_states(info)
    stack, rest = [(0, "")], [*tokens, "%eof"]
    for _ in range(2000):
        action = states[stack[-1][0]].get(rest[0], "fail").split()
        if action[0] in ("accept", "fail"):
            return stack[-1][1] if action[0] == "accept" else "error"
        if action[0] == "shift,":
            stack.append((int(action[-1]), rest.pop(0)))
            continue
        left, length = rules[int(action[-1])]
        stack, parts = stack[: len(stack) - length], stack[len(stack) - length :]
        stack.append((int(states[stack[-1][0]][left].split()[-1]), "(" + " ".join([left, *(tree for _, tree in parts)]) + ")"))
    return "limit"


class RealTools(unittest.TestCase):
    def each(self, count, with_eof=False):
        for seed in seeds(count):
            grammar = random_grammar(seed, with_precedence=True)
            yield seed, ending_in_eof(grammar) if with_eof and seed % 4 else grammar, inputs_for(grammar, seed), Folder(self)
            self.doCleanups()

    def assert_counts(self, ours, **theirs):
        self.assertEqual({key: ours[key] for key in theirs}, theirs)

    def test_ply(self):
        for seed, grammar, inputs, folder in self.each(60):
            text = f"tokens = {TOKENS}\nprecedence = {[(side, *names) for side, names in grammar.levels]}\n"
            for i, (left, right, mark) in enumerate(grammar.rules):
                text += f"def p_{-i % 1000}(p):\n    '{left} : {' '.join(right)} {'%prec ' + mark if mark else ''}'\n"
            folder.write("g.py", text)
            with self.subTest(seed=seed, text=text):
                lines = "".join(" ".join(it) + "\n" for it in inputs)
                real = json.loads(folder.run(PYTHON_WITH_PLY, "-B", Path(__file__).with_name("run_ply.py"), "g", text=lines).stdout)
                self.assertEqual(folder.counts("g.py") is None, real is None)
                if real:
                    self.assert_counts(folder.counts("g.py"), **real["counts"])
                    self.assertEqual(folder.trees(inputs, "g.py"), real["trees"])

    def test_ocamlyacc(self):
        for seed, grammar, inputs, folder in self.each(40, with_eof=True):
            folder.write("g.mly", as_ocaml(grammar))
            with self.subTest(seed=seed, text=as_ocaml(grammar)):
                said = folder.run("ocamlyacc", "g.mly").stderr
                self.assert_counts(folder.counts("g.mly"), shift_reduce=count_in(said, "shift/"), reduce_reduce=count_in(said, "reduce/"))
                folder.write("main.ml", f"""
                    module Fuel = struct let left = ref 0 let burn () = decr left; if !left < 0 then raise Exit end
                    {(folder.path / "g.ml").read_text()}
                    let try_on tokens =
                      let rest = ref tokens in
                      let next _ = match !rest with [] -> EOF | token :: more -> rest := more; token in
                      Fuel.left := 2000;
                      print_endline (try {grammar.lefts[0]} next (Lexing.from_string "") with Parsing.Parse_error -> "error" | Exit -> "limit")
                    let () = List.iter try_on [{"; ".join("[" + "; ".join(it) + "]" for it in inputs)}]""")
                self.assertEqual(folder.trees(inputs, "g.mly"), folder.run("ocaml", "main.ml").stdout.splitlines())

    def test_menhir(self):
        for seed, grammar, inputs, folder in self.each(60, with_eof=True):
            folder.write("g.mly", as_ocaml(grammar))
            with self.subTest(seed=seed, text=as_ocaml(grammar)):
                lines = "".join(" ".join([*it, "EOF"]) + "\n" for it in inputs)
                real = folder.run("menhir", "--interpret", "--interpret-show-cst", "g.mly", text=lines)
                counts = folder.counts("g.mly", "--notation=menhir")
                self.assertEqual(counts is None, real.returncode != 0, real.stderr)
                if counts:
                    self.assert_counts(counts, shift_reduce=count_in(real.stderr, "shift/reduce conflicts? w"), reduce_reduce=count_in(real.stderr, "reduce/reduce conflicts? w"))
                    answers = re.findall(r"(ACCEPT|REJECT|OVERSHOOT)(.*?)(?=ACCEPT|REJECT|OVERSHOOT|$)", re.sub(r"\s+", " ", real.stdout))
                    trees = [tree.strip().replace(" ]", "]").translate(str.maketrans("[]", "()", ":")) or "error" for _, tree in answers]
                    self.assertEqual(folder.trees(inputs, "g.mly", "--notation=menhir"), trees)

    def test_happy(self):
        for seed, grammar, inputs, folder in self.each(60):
            text = as_yacc(grammar, lambda left, right: "{ () }", "%tokentype { T }\n%token " + " ".join(f"{it} {{ {it} }}" for it in TOKENS) + "\n")
            folder.write("g.y", text)
            with self.subTest(seed=seed, text=text):
                folder.run("happy", "--info", "g.y")
                info = (folder.path / "g.info").read_text()
                # Happy also counts the conflicts of some states that no input reaches.
                counts, reached = folder.counts("g.y"), happy_states_reached(info)
                for kind in "shift", "reduce":
                    listed = {int(state): int(count) for state, count in re.findall(rf"state (\d+) contains .*?(\d+) {kind}/", info)}
                    self.assertLessEqual(sum(listed[it] for it in listed if it in reached), counts[kind + "_reduce"])
                    self.assertLessEqual(counts[kind + "_reduce"], sum(listed.values()))
                self.assertEqual(folder.trees(inputs, "g.y"), [happy_tree(info, it) for it in inputs])
