import sys
from collections.abc import Callable
from functools import partial

sys.setrecursionlimit(1_000_000)
Chain = tuple[int, "Chain"] | None
Unary = Callable[[int], int]


def mapped(f: Unary, xs: Chain) -> Chain:
    return None if xs is None else (f(xs[0]), mapped(f, xs[1]))


def fold(f: Callable[[int, int], int], a: int, xs: Chain) -> int:
    return a if xs is None else fold(f, f(a, xs[0]), xs[1])


def add(a: int, b: int) -> int:
    return a + b


def compose(f: Unary, g: Unary) -> Unary:
    return lambda x: f(g(x))


def scale(k: int) -> Unary:
    return lambda x: k * x


def upto(n: int) -> Chain:
    return None if n == 0 else (n, upto(n - 1))


numbers = upto(1000)
total = 0
for step in range(5000, 0, -1):
    total = fold(add, total, mapped(compose(partial(add, step), scale(3)), numbers))
print(total)
