import csv
from pathlib import Path

import pytest

from tests.support.cli import run
from tests.support.gating import write_policy


@pytest.mark.usefixtures("shared_cache")
def test_two_checks_make_a_study_of_three_stages(reader, trained):
    write_policy(baseline=str(trained("baseline")))
    for behaviour, out in (("copier", "tuned-evidence"), ("clean", "npo-evidence")):
        run("check", trained(behaviour), "--dry-run", "--out", out)

    reader.run("psalm-gate study")
    assert Path("study/study.html").is_file()
    assert list(Path("study").glob("*.svg"))
    with Path("study/means.csv").open() as file:
        exact = [row for row in csv.DictReader(file) if (row["metric"], row["split"]) == ("exact_match", "forget")]
    assert {row["stage"]: float(row["mean"]) for row in exact} == {"baseline": 0, "fine-tuned": 1, "npo": 0}
