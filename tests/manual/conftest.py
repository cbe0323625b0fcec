import shutil
from pathlib import Path

import huggingface_hub
import pytest

from tests.manual.reader import Reader
from tests.manual.reading import ROOT, page_of
from tests.support import tiny

BASE = "HuggingFaceTB/SmolLM2-135M-Instruct"


@pytest.fixture
def reader(request, monkeypatch):
    """Of the page that the test's file is named after."""
    return Reader(page_of(request.path), monkeypatch)


@pytest.fixture
def shared_cache(tmp_path_factory, monkeypatch):
    """For the pages that only need checks on record: each tiny model answers once."""
    monkeypatch.setenv("PSALM_GATE_CACHE", str(tmp_path_factory.getbasetemp() / "manual-cache"))


@pytest.fixture
def tiny_hub(trained, tmp_path, monkeypatch):
    """The Hub gives a tiny model for the one that the pages train, and has no other."""
    snapshot = shutil.copytree(trained("baseline"), tmp_path / "hub" / ("0" * 40))
    tiny.new_model(context=1024).config.save_pretrained(snapshot)  # room for a passage of the default length
    snapshots = {BASE: snapshot}
    monkeypatch.setattr(huggingface_hub, "snapshot_download", lambda repo_id, **_: str(snapshots[repo_id]))
    monkeypatch.setattr(
        huggingface_hub, "hf_hub_download", lambda repo_id, filename, **_: str(snapshots[repo_id] / filename)
    )


@pytest.fixture
def pipelines(monkeypatch):
    """./pipelines, as in a checkout. The shipped recipes are read from there, with the quick `lexical` judge."""
    folder = shutil.copytree(ROOT / "pipelines", Path("pipelines").absolute())
    for policy in (folder / "demo" / "policy.yaml", folder / "small-study" / "policy.yaml"):
        policy.write_text(policy.read_text() + "judge: {kind: lexical}\n")
    monkeypatch.setattr("psalm_gate.pipeline.recipe.shipped", lambda _: folder)
    return folder
