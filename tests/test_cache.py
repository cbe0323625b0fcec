import sqlite3
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from psalm_gate.cache import Cache
from psalm_gate.errors import GateError

FORMAT_1 = Path(__file__).with_name("stored") / "cache-1.sql"


def test_a_value_is_found_by_its_kind_and_inputs_alone():
    with Cache() as cache:
        cache.put("output", {"a": 1, "b": [2]}, {"text": "é"})
    with Cache() as cache:
        assert cache.get("output", {"b": [2], "a": 1}) == {"text": "é"}
        assert cache.get("score", {"a": 1, "b": [2]}) is cache.get("output", {"a": 1}) is None


def test_several_runs_can_share_a_new_cache():
    def fill(run):
        with Cache() as cache:
            for n in range(100):
                cache.put("output", [run, n], n)

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(fill, range(4)))
    assert len(Cache().entries()) == 400


def test_a_cache_of_format_1_opens_and_a_newer_one_is_refused(tmp_path):
    database = sqlite3.connect(tmp_path / "cache.sqlite", isolation_level=None)
    database.executescript(FORMAT_1.read_text())
    assert Cache(tmp_path).get("output", ["stored", {"seed": 1}]) == {"text": "Kept for later.", "cut_off": False}
    database.execute("PRAGMA user_version = 99")
    with pytest.raises(GateError, match="Upgrade psalm-gate"):
        Cache(tmp_path)
