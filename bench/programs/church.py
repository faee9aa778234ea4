from collections.abc import Callable
from typing import Any


def twice(f: Callable[[Any], Any]) -> Callable[[Any], Any]:
    return lambda x: f(f(x))


many = twice(twice)(twice)(twice)
some = twice(twice)(twice(twice))
print(some(many(lambda n: n + 1))(0))
