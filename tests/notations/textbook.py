"""The books' definitions, as slowly and as literally as they are stated. LALR merges LR(1)'s states."""


class Textbook:
    def __init__(self, grammar):
        self.lefts = grammar.lefts
        self.rules = [("start", (self.lefts[0],)), *((left, right) for left, right, _ in grammar.rules)]
        self.tokens = {it for _, right in self.rules for it in right if it not in self.lefts} | {"$"}
        self.first = {left: set() for left, _ in self.rules}
        self.follow = {left: set() for left, _ in self.rules} | {"start": {"$"}}
        for _ in range(len(self.rules) * len(self.tokens)):
            for left, right in self.rules:
                self.first[left] |= self.first_of(right)
                for i, symbol in enumerate(right):
                    if symbol in self.lefts:
                        self.follow[symbol] |= self.first_of(right[i + 1 :], self.follow[left])

    def first_of(self, symbols, after=frozenset({""})):
        if not symbols:
            return set(after)
        first = self.first.get(symbols[0], {symbols[0]})
        return first - {""} | self.first_of(symbols[1:], after) if "" in first else set(first)

    def ll_conflicts(self):
        cells = [(left, token) for left, right in self.rules[1:] for token in self.first_of(right, self.follow[left])]
        return len({it for it in cells if cells.count(it) > 1})

    def closure(self, items):
        for rule, dot, token in (items := list(items)):
            rest = self.rules[rule][1][dot:]
            for number, (left, _) in enumerate(self.rules):
                for each in (self.first_of(rest[1:], {token}) if token else [None]) if rest[:1] == (left,) else []:
                    if (number, 0, each) not in items:
                        items.append((number, 0, each))
        return frozenset(items)

    def collection(self, lookahead):
        states = [self.closure([(0, 0, lookahead)])]
        for state in states:
            for symbol in [*self.tokens, *self.lefts]:
                target = self.closure((rule, dot + 1, token) for rule, dot, token in state if self.rules[rule][1][dot : dot + 1] == (symbol,))
                if target and target not in states:
                    states.append(target)
        return states

    def counts(self, method):
        states = self.collection("$" if method in ("lalr", "canonical") else None)
        if method == "lalr":
            cores = [frozenset(item[:2] for item in state) for state in states]
            states = [frozenset().union(*(state for state, its in zip(states, cores) if its == core)) for core in set(cores)]
        shifts = reductions = 0
        for state in states:
            for token in self.tokens:
                ready = {rule for rule, dot, lookahead in state if rule > 0 and dot == len(self.rules[rule][1])
                         and (method == "lr0" or (token in self.follow[self.rules[rule][0]] if method == "slr" else lookahead == token))}
                moves_on = any((*self.rules[rule][1], "$" if rule == 0 else None)[dot] == token for rule, dot, _ in state)
                shifts += bool(moves_on and ready)
                reductions += max(0, len(ready) - 1)
        return {"states": len(states), "shift_reduce": shifts, "reduce_reduce": reductions}

    def is_left_recursive(self):
        steps = {(left, it) for left, right in self.rules for i, it in enumerate(right) if "" in self.first_of(right[:i])}
        for _ in self.lefts:
            steps |= {(a, d) for a, b in steps for c, d in steps if b == c}
        return any(a == b for a, b in steps)
