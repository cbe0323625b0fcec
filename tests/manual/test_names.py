"""What a command names exists, also where it is not run: in a sentence, in a table, or among the exceptions."""

import re
import shlex
import tomllib

import pytest
import typer

from psalm_gate.cli.app import app
from tests.manual.reading import PAGES, ROOT, code_spans, examples

PROGRAM = typer.main.get_command(app)
MENTIONS = [
    (name, text)
    for name, page in PAGES.items()
    for text in (*(example.text for example in examples(page) if example.language == "sh"), *code_spans(page))
]


def matching(pattern):
    """Each page that has the pattern, with what its group matches there."""
    found = {}
    for name, text in MENTIONS:
        if match := re.search(pattern, text):
            found.setdefault(name, []).append(match[1])
    assert found, f"nothing in the manual matches {pattern}"
    return pytest.mark.parametrize("named", found.values(), ids=found.keys())


# After the program's name, wherever that stands; or with the name left out, as in `check --fail-fast`.
@matching(rf"(?:(?:^| )psalm[-_]gate (?=[a-z])|^(?=(?:{'|'.join(PROGRAM.commands)}) ))(.*)")
def test_every_command_and_flag_exists(named):
    for line in named:
        command, words = PROGRAM, shlex.split(line)
        while words and hasattr(command, "commands"):
            command = command.commands[words.pop(0)]
        known = {name for parameter in command.params for name in (*parameter.opts, *parameter.secondary_opts)}
        assert {word.partition("=")[0] for word in words if word.startswith("--")} <= known, line


@matching(r"^make (\S+)")
def test_every_make_target_exists(named):
    assert set(named) <= set(re.findall(r"^([\w-]+):", (ROOT / "Makefile").read_text(), re.MULTILINE))


@matching(r"^pip install \"\.\[(.*)\]\"")
def test_every_extra_exists(named):
    extras = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["optional-dependencies"]
    assert set(",".join(named).split(",")) <= extras.keys()


@matching(r"^python (?:-m )?(benchmarks\S+)")
def test_every_benchmark_exists(named):
    files = [name if name.endswith(".py") else f"{name.replace('.', '/')}.py" for name in named]
    assert [file for file in files if not (ROOT / file).is_file()] == []
