Chain = tuple[int, "Chain"] | None


def safe(q: int, d: int, placed: Chain) -> bool:
    if placed is None:
        return True
    x, xs = placed
    return False if q == x or q == x + d or q == x - d else safe(q, d + 1, xs)


def place(n: int, left: int, q: int, placed: Chain) -> int:
    if left == 0:
        return 1
    if q == 0:
        return 0
    here = place(n, left - 1, n, (q, placed)) if safe(q, 1, placed) else 0
    return here + place(n, left, q - 1, placed)


print(place(11, 11, 11, None))
