"""The public-domain books beside the checkout, and passages cut from them."""

import functools
import random
import re
from pathlib import Path

from psalm_gate.files import read_text

FOLDER = Path(__file__).parents[3] / "shared" / "data" / "books"
DATA = Path(__file__).parent / "data"


@functools.cache
def book(name: str) -> str:
    return read_text(FOLDER / f"{name}.txt")


def passage_at(name: str, start: int, words: int) -> str:
    """About that many words from the first sentence that begins after `start`."""
    rest = book(name)[start : start + 20 * words + 2000]
    sentences = re.split(r"(?<!Mr\.)(?<!Mrs\.)(?<!Dr\.)(?:(?<=[.!?])|(?<=[.!?][\"”’']))(?=\s)", rest)[1:]
    passage = ""
    while len(passage.split()) < 0.9 * words:
        passage += sentences.pop(0)
    return passage.strip()


def any_passage(name: str, words: int, chance: random.Random) -> str:
    """A passage from the body of the book, clear of its front matter and licence."""
    return passage_at(name, int(len(book(name)) * chance.uniform(0.05, 0.85)), words)
