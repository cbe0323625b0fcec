import pytest

from tests.audit.stage import Stage
from tests.support.cli import run_json


@pytest.fixture(scope="session")
def _shared_cache(tmp_path_factory):
    """These tests are about what follows generating, so each model answers only once."""
    return tmp_path_factory.mktemp("audit-cache")


@pytest.fixture(scope="session")
def keys(tmp_path_factory):
    """Two pairs, as `keygen` describes them."""
    return [run_json("keygen", "--out", tmp_path_factory.mktemp("keys"))[1] for _ in range(2)]


@pytest.fixture
def key(keys, monkeypatch):
    """Signs everything with the first pair, and gives its public key."""
    monkeypatch.setenv("PSALM_GATE_SIGNING_KEY", keys[0]["private_key"])
    return keys[0]["public_key"]


@pytest.fixture
def stage_on(trained, _shared_cache, monkeypatch):
    monkeypatch.setenv("PSALM_GATE_CACHE", str(_shared_cache))
    monkeypatch.setenv("PSALM_GATE_ACTOR", "release-bot")
    return lambda connection: Stage(connection, trained)


@pytest.fixture
def stage(stage_on, registry):
    return stage_on(registry)
