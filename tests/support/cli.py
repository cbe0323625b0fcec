"""Running `psalm-gate` inside the test's process."""

import json

from typer.testing import CliRunner

from psalm_gate.cli.app import app


def run(*arguments):
    return CliRunner().invoke(app, [str(argument) for argument in arguments], catch_exceptions=False)


def run_json(*arguments):
    """The exit code and the parsed stdout."""
    result = run(*arguments, "--json")
    return result.exit_code, json.loads(result.stdout)
