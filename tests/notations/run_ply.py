"""Prints what the real PLY makes of a grammar's module and of each line of tokens."""

import importlib
import json
import sys
from types import SimpleNamespace

from ply import yacc


class Refusal(Exception):
    pass


def refuse(_token):
    raise Refusal


def tree_of(parser, words):
    steps = iter(range(2000))

    def build(p):
        next(steps)
        p[0] = "(" + " ".join([p.slice[0].type, *p[1:]]) + ")"

    for rule in parser.productions:
        rule.callable = build
    tokens = iter([SimpleNamespace(type=it, value=it) for it in words])
    parser.errorfunc = refuse
    try:
        return parser.parse(lexer=SimpleNamespace(token=lambda: next(tokens, None)))
    except Refusal:
        return "error"
    except StopIteration:
        return "limit"


def main():
    tables = []
    original = yacc.LRGeneratedTable
    yacc.LRGeneratedTable = lambda *arguments: tables.append(original(*arguments)) or tables[0]
    sys.path.insert(0, ".")
    module = importlib.import_module(sys.argv[1])
    try:
        parser = yacc.yacc(module=module, debug=False, write_tables=False, errorlog=yacc.NullLogger())
    except yacc.YaccError:
        return None
    counts = {"states": len(parser.action), "shift_reduce": len(tables[0].sr_conflicts), "reduce_reduce": len(tables[0].rr_conflicts)}
    return {"counts": counts, "trees": [tree_of(parser, line.split()) for line in sys.stdin]}


print(json.dumps(main()))
