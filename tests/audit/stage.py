"""A registry with a baseline and a policy, and ways to damage what a check leaves."""

import json
from dataclasses import replace
from pathlib import Path

from psalm_gate.evidence.manifest import read_manifest, write_manifest
from psalm_gate.registry.location import local_path
from tests.support import gating
from tests.support.cli import run_json


class Stage:
    def __init__(self, connection, trained):
        self.connection, self.client, self._trained = connection, connection.client, trained
        gating.write_policy()
        self.add("baseline")
        self.point_at(1)

    def add(self, *behaviours):
        return gating.register(self.connection, *map(self._trained, behaviours))

    def check(self, number, *options, expect="pass"):
        """The id of the check's run."""
        _, report = run_json("check", f"model:v{number}", "--out", "out", *options)
        assert report["verdict"] == expect, report.get("error") or report["reason"]
        return report["run_id"]

    def point_at(self, number):
        self.client.set_registered_model_alias("model", "champion", str(number))

    @property
    def champion(self):
        return gating.champion(self.connection)

    def files_of(self, run_id):
        return local_path(self.client.get_run(run_id).info.artifact_uri)


def edit_json(path, change):
    value = json.loads(Path(path).read_text())
    change(value)
    Path(path).write_text(json.dumps(value))


def edit_rows(folder, change, name="scores.jsonl"):
    rows = [json.loads(line) for line in (folder / name).read_text().splitlines()]
    change(rows)
    (folder / name).write_text("".join(json.dumps(row) + "\n" for row in rows))


def reseal(folder, **facts):
    """Write a manifest that fits the files as they now are, signed with whatever key the environment holds."""
    old = read_manifest(folder).statement
    report = json.loads((folder / "report.json").read_text())
    predicate = old.predicate | {"verdict": report.get("verdict"), "key_id": None} | facts
    present = [folder / name for name in old.files if (folder / name).exists()]
    write_manifest(folder, replace(old, files={}, predicate=predicate).covering(present))
