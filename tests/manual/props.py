"""The things that the pages take their reader to have."""

import json
import random
from pathlib import Path

from tests.support import tiny

BOOKS = {"Alice in Wonderland": "Lewis Carroll", "Emma": "Jane Austen", "The Sign of the Four": "Arthur Conan Doyle"}


def prose(seed, sentences):
    """Sentences of ten words that the tiny models know."""
    chance = random.Random(seed)
    return " ".join(f"{chance.choice(tiny.NAMES)} {' '.join(chance.sample(tiny.WORDS, 9))}." for _ in range(sentences))


def write_books(sentences):
    """./books, with made-up texts under the names that the pages use."""
    Path("books").mkdir()
    for work, author in BOOKS.items():
        Path("books", f"{author} - {work}.txt").write_text(prose(work, sentences))


def read_json(path):
    return json.loads(Path(path).read_text())
