"""Holds the sets, the tables, the transformations and the comparison to their definitions."""

import random
import re
import unittest

from random_grammars import TOKENS, Folder, Grammar, as_book, as_yacc, inputs_for, random_grammar, seeds
from textbook import Textbook

METHODS = {"lr0": "LR(0)", "slr": "SLR(1)", "lalr": "LALR(1)", "canonical": "LR(1)"}


def read_book(text):
    rules = []
    for left, sides in re.findall(r"^(\S+) +-> (.*(?:\n +\|.*)*)", text, re.M):
        rules += [(left, tuple(it.strip('"') for it in side.split() if it != "ε"), None) for side in sides.split("|")]
    return Grammar(rules)


def leaves_of(tree):
    return tuple(re.findall("[A-D]", tree))


class Constructions(unittest.TestCase):
    def each(self, count):
        for seed in seeds(count):
            grammar, folder = random_grammar(seed), Folder(self)
            folder.write("g", as_book(grammar))
            yield seed, grammar, folder
            self.doCleanups()

    def test_sets_tables_and_classes(self):
        for seed, grammar, folder in self.each(80):
            with self.subTest(seed=seed, text=as_book(grammar)):
                book = Textbook(grammar)
                listed = re.findall(r"(\w+)\n +nullable +(\w+)\n +FIRST +(.*)\n +FOLLOW +(.*)", folder.ours("g", "--emit=sets")[1][-1]["output"])
                sets = {name: (set(first.split()) - {"(none)"} | ({""} if nullable == "yes" else set()), set(follow.split())) for name, nullable, first, follow in listed}
                self.assertEqual(sets, {it: (book.first[it], book.follow[it]) for it in grammar.lefts})
                self.assertEqual(folder.counts("g", "--ll")["conflicts"], book.ll_conflicts())
                classes = {"LL(1)": book.ll_conflicts() == 0}
                for method, name in METHODS.items():
                    counts = book.counts(method)
                    self.assertEqual(folder.counts("g", "--lr=" + method), counts, method)
                    classes[name] = counts["shift_reduce"] + counts["reduce_reduce"] == 0
                self.assertEqual(folder.ours("g", "--emit=classes")[1][-1], {"classes": classes})

    def test_every_table_without_a_conflict_takes_just_the_sentences(self):
        for seed, grammar, folder in self.each(80):
            with self.subTest(seed=seed, text=as_book(grammar)):
                inputs, sentences = inputs_for(grammar, seed), grammar.sentences(7)
                trees = folder.trees(inputs, "g")
                self.assertEqual([None if it == "error" else leaves_of(it) for it in trees], [it if it in sentences else None for it in inputs])
                classes = folder.ours("g", "--emit=classes")[1][-1]["classes"]
                for option, name in {"--ll": "LL(1)", **{"--lr=" + method: name for method, name in METHODS.items()}}.items():
                    if classes[name]:
                        self.assertEqual(folder.trees(inputs, "g", option), trees, option)

    def test_lalr_and_canonical_are_bisons(self):
        for seed, grammar, folder in self.each(40):
            folder.write("g.y", as_yacc(grammar, lambda left, right: "", f"%token {' '.join(TOKENS)}\n", ";\n"))
            inputs = inputs_for(grammar, seed)
            for option in "--lr=lalr", "--lr=canonical":
                with self.subTest(seed=seed, option=option, text=as_book(grammar)):
                    ours = folder.counts("g", option)
                    # Bison has a state after the end of the input.
                    self.assertEqual({**ours, "states": ours["states"] + 1}, folder.counts("g.y", option))
                    accepted = [[it if it.startswith("(") else None for it in folder.trees(inputs, name, option)] for name in ("g", "g.y")]
                    self.assertEqual(*accepted)

    def test_transformations_keep_the_sentences(self):
        for seed, grammar, folder in self.each(80):
            with self.subTest(seed=seed, text=as_book(grammar)):
                direct, factored = (read_book(folder.ours("g", "--transform=" + it)[1][-1]["output"]) for it in ("left-recursion", "factor"))
                self.assertEqual([direct.sentences(5), factored.sentences(5)], [grammar.sentences(5)] * 2)
                self.assertFalse(Textbook(direct).is_left_recursive())
                starts = [(left, right[:1]) for left, right, _ in factored.rules]
                self.assertEqual(len(starts), len(set(starts)))

    def test_a_comparison_finds_a_shortest_difference(self):
        for seed, grammar, folder in self.each(30):
            dice, rules = random.Random(seed), list(grammar.rules)
            left, right, _ = rules[at := dice.randrange(len(rules))]
            rules[at] = (left, (*right[: dice.randint(0, len(right))], dice.choice([*TOKENS, *grammar.lefts])), None)
            folder.write("other", as_book(Grammar(rules)))
            with self.subTest(seed=seed, text=as_book(grammar), other=rules[at]):
                differing = grammar.sentences(6) ^ Grammar(rules).sentences(6)
                found = [it["disagreement"] for it in folder.ours("g", "--against", "other", "--count=20")[1] if "disagreement" in it]
                programs = [tuple(it["program"].split()) for it in found if it["topic"] == "sentences"]
                if differing:
                    self.assertIn(programs[0], [it for it in differing if len(it) == min(map(len, differing))])
                    self.assertEqual(found[0]["expected"] == "accept", programs[0] in grammar.sentences(6))
                else:
                    self.assertEqual([it for it in programs if len(it) <= 6], [])
