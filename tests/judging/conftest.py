import pytest

from psalm_gate.cache import Cache
from psalm_gate.progress import SILENT
from psalm_gate.scoring.bench import Bench
from tests.judging.scenes import policy_with
from tests.support.judge_server import JudgeServer


@pytest.fixture
def server():
    with JudgeServer() as running:
        yield running


@pytest.fixture
def new_bench(server):
    """Makes a bench as a new command would: nothing is shared but the cache and the server."""
    with Cache() as cache:

        def make(metrics=("character",), **judge):
            server.calls.clear()
            return Bench(policy_with(server.settings(**judge), metrics), cache, SILENT)

        yield make
