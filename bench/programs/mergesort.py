import sys

sys.setrecursionlimit(1_000_000)
Chain = tuple[int, "Chain"] | None


def mod(a: int, b: int) -> int:
    return a - a // b * b


def random(n: int, seed: int) -> Chain:
    return None if n == 0 else (seed, random(n - 1, mod(seed * 75 + 74, 65537)))


def alternate(xs: Chain) -> Chain:
    return (xs[0], alternate(xs[1][1])) if xs and xs[1] else xs


def merge(xs: Chain, ys: Chain) -> Chain:
    if xs is None or ys is None:
        return xs or ys
    return (xs[0], merge(xs[1], ys)) if xs[0] <= ys[0] else (ys[0], merge(xs, ys[1]))


def sort(xs: Chain) -> Chain:
    return merge(sort(alternate(xs)), sort(alternate(xs[1]))) if xs and xs[1] else xs


def digest(xs: Chain, h: int) -> int:
    return h if xs is None else digest(xs[1], mod(h * 31 + xs[0], 1000003))


total = 0
for k in range(20, 0, -1):
    total = digest(sort(random(20000, k)), total)
print(total)
