"""Seeded random grammars, and how each notation writes one."""

import json
import os
import random
import re
import subprocess
import tempfile
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path

PROGRAM = os.environ.get("GRAMMAR_PROGRAM", str(Path(__file__).parents[2] / "interpretar_grammar"))
TOKENS = ["A", "B", "C", "D"]


def seeds(count):
    """SEEDS=20 tries twenty times as many."""
    return range(count * int(os.environ.get("SEEDS", "1")))


@dataclass
class Grammar:
    rules: list  # (left, right, the name after %prec or None), grouped by their left sides
    levels: list = field(default_factory=list)  # (associativity, names)

    @property
    def lefts(self):
        return list(dict.fromkeys(left for left, _, _ in self.rules))

    def sentences(self, longest):
        """All of them up to a length, found from the rules alone."""
        texts = defaultdict(set)  # by symbol and length
        for token in {it for _, right, _ in self.rules for it in right} - set(self.lefts):
            texts[token, 1] = {(token,)}

        def texts_of(symbols, length):
            if not symbols:
                return [()] if length == 0 else []
            return {a + b for first in range(length + 1) if texts[symbols[0], first] for b in texts_of(symbols[1:], length - first) for a in texts[symbols[0], first]}

        for length in range(longest + 1):
            size = -1
            while size < (size := sum(len(texts[it, length]) for it in self.lefts)):
                for left, right, _ in self.rules:
                    texts[left, length].update(texts_of(right, length))
        return {it for length in range(longest + 1) for it in texts[self.lefts[0], length]}

    def is_reduced(self):
        productive, reached = set(TOKENS), {self.lefts[0]}
        for _ in self.rules:
            productive |= {left for left, right, _ in self.rules if set(right) <= productive}
            reached |= {it for left, right, _ in self.rules if left in reached for it in right}
        return set(self.lefts) <= productive & reached


def random_grammar(seed, with_precedence=False):
    dice = random.Random(seed)
    while True:
        lefts = ["s", "t", "u", "v"][: dice.randint(1, 4)]
        levels = []
        if with_precedence:
            for name in dice.sample([*TOKENS, "P"], dice.randint(1, 5)):
                if not levels or dice.random() < 0.7:
                    levels.append((dice.choice(["left", "left", "right", "nonassoc"]), []))
                levels[-1][1].append(name)
        ranked = [name for _, names in levels for name in names]
        rules = {}
        for left in lefts:
            for _ in range(dice.randint(1, 4)):
                right = [dice.choice(lefts if dice.random() < 0.4 else TOKENS) for _ in range(dice.choice([0, 1, 1, 2, 2, 3, 3, 4]))]
                if with_precedence and dice.random() < 0.3:
                    right = dice.choice([[left, dice.choice(TOKENS), left], [left, left], [dice.choice(TOKENS), left]])
                rules[left, tuple(right)] = dice.choice(ranked) if ranked and dice.random() < 0.25 else None
        grammar = Grammar([(left, right, mark) for (left, right), mark in rules.items()], levels)
        if grammar.is_reduced() and ("P" not in ranked or "P" in rules.values()) and any(grammar.sentences(4)):
            return grammar


def inputs_for(grammar, seed, count=30):
    """Sentences, sentences with one token changed, and some of anything."""
    dice = random.Random(seed)
    sentences = sorted(grammar.sentences(6))
    chosen = dice.sample(sentences, min(len(sentences), count))
    changed = [it[:at] + (dice.choice(TOKENS),) * dice.randint(0, 1) + it[at + 1 :] for it in chosen[::3] for at in [dice.randint(0, len(it))]]
    return sorted({*chosen, *changed, (), *((it,) for it in TOKENS)})


def as_book(grammar):
    return "".join(f"{left} -> {' '.join(right) or 'ε'}\n" for left, right, _ in grammar.rules)


def as_yacc(grammar, action, head="", tail=""):
    text = head + "".join(f"%{side} {' '.join(names)}\n" for side, names in grammar.levels) + "%%\n"
    for left in grammar.lefts:
        sides = [f"{' '.join(right)} {'%prec ' + mark if mark else ''} {action(left, right)}" for it, right, mark in grammar.rules if it == left]
        text += f"{left}: {sides[0]}\n" + "".join(f"  | {it}\n" for it in sides[1:]) + tail
    return text


class Folder:
    """A place for a grammar and its inputs, and the program to run there."""

    def __init__(self, case):
        holder = tempfile.TemporaryDirectory()
        case.addCleanup(holder.cleanup)
        self.path = Path(holder.name)

    def write(self, name, text):
        (self.path / name).write_text(text)

    def run(self, *command, text=""):
        return subprocess.run(command, cwd=self.path, input=text, capture_output=True, text=True, timeout=120, check=False)

    def ours(self, *words):
        result = self.run(PROGRAM, *words, "--json")
        return result.returncode, [json.loads(line) for line in result.stdout.splitlines()]

    def counts(self, *words):
        """Nothing if the grammar is refused."""
        status, objects = self.ours(*words, "--check")
        return None if status == 2 else objects[-1]["grammar"]

    def trees(self, inputs, *words):
        """For each input its tree on one line, or "error", or "limit"."""
        names = [f"in{i}" for i in range(len(inputs))]
        for name, tokens in zip(names, inputs):
            self.write(name, " ".join(tokens))
        found = {}
        for it in self.ours(*words, *names, "--emit=ast")[1]:
            if "output" in it:
                found[it["file"]] = re.sub(r"\s+", " ", it["output"]).strip().replace(" ε", "")
            elif "error" in it:
                found[it["file"]] = "limit" if it["error"]["kind"] == "limit" else "error"
        return [found[name] for name in names]
