import shutil
import zipfile
from pathlib import Path

import pytest

from tests.support.cli import run, run_json
from tests.support.gating import register, write_policy


@pytest.fixture
def check(registry, trained, shared_cache):
    """Checks a clean model, with its evidence in ./evidence, and gives the run's id."""
    write_policy()
    register(registry, trained("baseline"), trained("clean"))
    return lambda: run_json("check", "model:v2", "--out", "evidence")[1]["run_id"]


def test_an_export_verifies_with_no_registry(reader, check, monkeypatch):
    run("keygen")
    monkeypatch.setenv("PSALM_GATE_SIGNING_KEY", "psalm-gate.key")
    reader.run("psalm-gate export", filling={"RUN": check()})
    with zipfile.ZipFile("evidence.zip") as export:
        assert {"report.html", "manifest.json", "history.json"} <= set(export.namelist())

    Path("auditor").mkdir()
    for name in ("evidence.zip", "psalm-gate.pub"):
        shutil.copy(name, "auditor")
    monkeypatch.chdir("auditor")
    monkeypatch.delenv("PSALM_GATE_SIGNING_KEY")
    reader.run("psalm-gate verify")
    assert run_json("diff", "evidence.zip", "../evidence")[1]["changed"] == []


@pytest.mark.skipif(not all(map(shutil.which, ("openssl", "jq", "sha256sum"))), reason="needs openssl and jq")
def test_a_new_key_signs_evidence_that_other_programs_can_check(reader, check, monkeypatch):
    reader.run("keygen")
    reader.run("export PSALM_GATE_SIGNING_KEY")
    check()
    shutil.copy("psalm-gate.pub", "evidence")
    monkeypatch.chdir("evidence")

    reader.run("> statement.json")
    reader.run("> signature.bin")
    reader.run("> signed.bin")
    assert "Verified Successfully" in reader.run("openssl")
    assert "report.json: OK" in reader.run("sha256sum")
