Tree = tuple["Tree", "Tree"] | None


def make(d: int) -> Tree:
    return None if d == 0 else (make(d - 1), make(d - 1))


def size(tree: Tree) -> int:
    return 1 if tree is None else 1 + size(tree[0]) + size(tree[1])


kept = make(18)
print(sum(size(make(14)) for _ in range(400)) + size(kept))
