"""The differences between two nested values, key by key."""

from collections.abc import Iterator
from typing import Any, NamedTuple


class Change(NamedTuple):
    key: str
    before: Any
    after: Any


def changes(before: Any, after: Any, key: str = "") -> Iterator[Change]:
    if isinstance(before, dict) and isinstance(after, dict):
        for name in before | after:
            yield from changes(before.get(name), after.get(name), f"{key}.{name}" if key else name)
    elif before != after:
        yield Change(key, before, after)
