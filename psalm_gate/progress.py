"""How long-running work reports on itself without printing."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

Advance = Callable[[int], None]


class Progress:
    """Says nothing. The command line passes a subclass that draws on the terminal."""

    @contextmanager
    def task(self, description: str, total: int) -> Iterator[Advance]:
        """Follow `total` units of work; call the yielded function with the number just finished."""
        yield lambda _done: None

    def note(self, message: str) -> None:
        """Tell the user one line of plain text."""


SILENT = Progress()
