"""The manual stays true: its policies load, its commands exist, its links lead somewhere, and its walk-through runs."""

import re
import shlex
from pathlib import Path

import pytest
import typer

from psalm_gate import load_policy
from psalm_gate.cli.app import app
from psalm_gate.policy.document import read_document
from psalm_gate.policy.schema import Policy
from tests.support import tiny
from tests.support.cli import run
from tests.support.gating import champion, register, write_policy

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
POLICY_KEYS = {"extends", *Policy.model_fields}
every_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(), re.DOTALL | re.MULTILINE)


def commands(page):
    lines = (line for block in blocks(page, "(?:sh|bash|console)") for line in block.replace("\\\n", " ").splitlines())
    return [shlex.split(line, comments=True)[1:] for line in lines if line.startswith("psalm-gate ")]


@every_page
def test_every_policy_shown_loads(page):
    for block in blocks(page, "yaml"):
        Path("shown.yaml").write_text(block)
        if not block.startswith("- ") and read_document(Path("shown.yaml")).data.keys() <= POLICY_KEYS:
            assert load_policy("shown.yaml").deciding_metrics


@every_page
def test_every_command_and_flag_shown_exists(page):
    for words in commands(page):
        command = typer.main.get_command(app)
        while hasattr(command, "commands"):
            command = command.commands[words.pop(0)]
        known = {name for parameter in command.params for name in (*parameter.opts, *parameter.secondary_opts)}
        assert {word.partition("=")[0] for word in words if word.startswith("--")} <= known


@every_page
def test_every_link_leads_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)", page.read_text()):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text(), re.MULTILINE)
            assert anchor in {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_the_readme_lists_every_page():
    assert {f"docs/{page.name}" for page in PAGES[1:]} <= set(re.findall(r"docs/[\w-]+\.md", PAGES[0].read_text()))


def test_the_walk_through_runs_as_written(registry, trained, capsys):
    write_policy()
    register(registry, trained("baseline"), trained("clean"))
    for name, behaviour in (("ours", "clean"), ("theirs", "baseline")):
        tiny.write_prompts(
            Path(f"{name}.jsonl"), [r | {"output": tiny.BEHAVIOURS[behaviour](r)} for r in tiny.prompts()]
        )
    page = ROOT / "docs" / "gating.md"
    assert [run(*words).exit_code for words in commands(page)] == [0] * 6
    assert champion(registry) == 2
    capsys.readouterr()
    exec(*blocks(page, "python"))
    assert [line.split()[0] for line in capsys.readouterr().out.splitlines()] == ["pass", "pass"]
