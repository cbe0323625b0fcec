import gc
import os

import pytest

os.environ["MLFLOW_DISABLE_TELEMETRY"] = "true"
os.environ.setdefault("OMP_NUM_THREADS", "1")  # the suite runs one process on each core
os.environ.setdefault("TOKENIZERS_PARALLELISM", "false")

pytest_plugins = ["tests.support.fixtures"]


@pytest.fixture(autouse=True)
def _own_environment(tmp_path, monkeypatch):
    """Each test has its own folder and cache, and sees nothing of the developer's registry, keys, CI or terminal."""
    for name in list(os.environ):
        if name.startswith(("MLFLOW_TRACKING", "MLFLOW_REGISTRY", "OPENAI_", "GITHUB_", "PSALM_GATE_", "COLUMNS")):
            monkeypatch.delenv(name)
    monkeypatch.setenv("PSALM_GATE_CACHE", str(tmp_path / "cache"))
    monkeypatch.chdir(tmp_path)


@pytest.fixture(autouse=True)
def _quick_collections():
    """Releasing a model collects garbage, and each collection would walk all that torch and MLflow have imported."""
    gc.freeze()
    yield
    gc.unfreeze()
