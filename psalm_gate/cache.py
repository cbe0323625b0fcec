"""One content-addressed store of JSON values, in SQLite."""

import json
import os
import sqlite3
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Self

import platformdirs

from psalm_gate.digests import digest_of
from psalm_gate.errors import GateError

FORMAT = 1
_LOCK_WAIT_SECONDS = 60

Entry = tuple[str, str, str, str]
"""Key, kind, value and seal."""


def cache_folder() -> Path:
    return Path(os.environ.get("PSALM_GATE_CACHE") or platformdirs.user_cache_path("psalm-gate")).expanduser()


class Cache:
    """Maps a kind and its inputs to a result. The inputs must hold everything that affects the result.

    Each value is committed as it is put, so a killed run loses only the work in hand. Threads and processes
    may share a cache.
    """

    def __init__(self, folder: Path | None = None) -> None:
        self.path = (folder or cache_folder()) / "cache.sqlite"
        self._lock = threading.Lock()
        with self._guarded():
            self.path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)  # outputs can hold protected text
            try:
                self._open()
            except sqlite3.DatabaseError as error:
                if error.sqlite_errorcode not in (sqlite3.SQLITE_NOTADB, sqlite3.SQLITE_CORRUPT):
                    raise
                self._db.close()
                self.path.replace(self.path.with_suffix(".damaged"))
                self._open()

    def get(self, kind: str, inputs: object) -> Any | None:
        key = digest_of([kind, inputs])
        with self._guarded():
            found = self._db.execute("SELECT value, seal FROM entries WHERE key = ?", (key,)).fetchone()
        # SQLite does not notice a flipped byte inside a value. A damaged entry is just computed again.
        if found is None or found[1] != _seal(key, found[0]):
            return None
        return json.loads(found[0])

    def put(self, kind: str, inputs: object, value: object) -> None:
        key, text = digest_of([kind, inputs]), json.dumps(value, allow_nan=False)
        with self._guarded():
            self._db.execute("REPLACE INTO entries VALUES (?, ?, ?, ?)", (key, kind, text, _seal(key, text)))

    def entries(self) -> list[Entry]:
        with self._guarded():
            return self._db.execute("SELECT * FROM entries").fetchall()

    def adopt(self, entries: Iterable[Entry]) -> None:
        """Take over another cache's entries."""
        with self._guarded():
            self._db.executemany("REPLACE INTO entries VALUES (?, ?, ?, ?)", entries)

    def close(self) -> None:
        self._db.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def _open(self) -> None:
        self._db = sqlite3.connect(self.path, timeout=_LOCK_WAIT_SECONDS, isolation_level=None, check_same_thread=False)
        (stored,) = self._db.execute("PRAGMA user_version").fetchone()
        if stored > FORMAT:
            raise GateError(
                f"The cache {self.path} has format {stored}, and this psalm-gate reads up to {FORMAT}. "
                "Upgrade psalm-gate, or point PSALM_GATE_CACHE at another folder."
            )
        # No WAL: it does not work on the network drives where shared caches live.
        self._db.execute("PRAGMA synchronous = OFF")
        self._db.execute("SELECT count(*) FROM sqlite_master")  # fails here, not later, if the file is cut short
        if stored == 0:
            self._db.execute(
                "CREATE TABLE IF NOT EXISTS entries (key TEXT PRIMARY KEY, kind TEXT, value TEXT, seal TEXT)"
            )
            self._db.execute(f"PRAGMA user_version = {FORMAT}")

    @contextmanager
    def _guarded(self) -> Iterator[None]:
        try:
            with self._lock:
                yield
        except (sqlite3.Error, OSError) as error:
            raise GateError(
                f"The cache {self.path} cannot be used ({error}). Check that its disk has room and is "
                "writable; if the file is damaged, delete it. PSALM_GATE_CACHE chooses another folder."
            ) from error


def _seal(key: str, text: object) -> str:
    return digest_of([key, str(text)])
