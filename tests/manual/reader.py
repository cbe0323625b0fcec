"""Typing in a page's examples, as its reader would."""

import contextlib
import io
import shlex
import subprocess

from tests.manual.reading import blocks, find
from tests.support.cli import run


class Reader:
    def __init__(self, page, monkeypatch):
        self._page, self._monkeypatch = page, monkeypatch

    def run(self, fragment, *, exits=0, filling=None):
        """Run the page's command that holds the fragment, assert its exit code, and return its stdout.

        `filling` gives the words that a reader has to supply, such as a run's id for RUN.
        """
        command = find(self._page, fragment).text
        for placeholder, value in (filling or {}).items():
            assert placeholder in command
            command = command.replace(placeholder, shlex.quote(value))
        code, stdout, stderr = self._execute(command)
        assert code == exits, f"`{command}` exited with {code}:\n{stdout}\n{stderr}"
        return stdout

    def run_python(self, fragment, **names):
        """Run the page's Python block that holds the fragment, with these variables set, and return what it prints."""
        with contextlib.redirect_stdout(io.StringIO()) as printed:
            exec(find(self._page, fragment).text, names)
        return printed.getvalue()

    def shown(self, language, fragment):
        """The text of the only block in that language that holds the fragment."""
        [text] = [text for text in blocks(self._page, language) if fragment in text]
        return text

    def _execute(self, command):
        match shlex.split(command):
            case ["psalm-gate", *arguments]:
                result = run(*arguments)
                return result.exit_code, result.stdout, result.stderr
            case ["export", assignment]:
                self._monkeypatch.setenv(*assignment.split("=", 1))
                return 0, "", ""
            case _:
                shell = ["bash", "-o", "pipefail", "-ec", command]
                done = subprocess.run(shell, capture_output=True, text=True, check=False)
                return done.returncode, done.stdout, done.stderr
