"""`psalm-gate keygen`."""

from pathlib import Path
from typing import Annotated

import typer

from psalm_gate.cli import options
from psalm_gate.cli.auditing import say
from psalm_gate.cli.shell import command


def keygen(
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder for the two files.")] = Path(),
    as_json: options.AsJson = False,
) -> None:
    """Make a key pair for signing evidence. It overwrites nothing."""
    with command(as_json) as shell:
        from psalm_gate.digests import short
        from psalm_gate.evidence.keys import PRIVATE_FILE, PUBLIC_FILE, VARIABLE, write_key_pair

        key, private, public = write_key_pair(out), out / PRIVATE_FILE, out / PUBLIC_FILE
        say(shell, [f"Made the key {short(key.keyid)}."], "bold")
        say(shell, [f"{private} is secret: put its text or path in {VARIABLE}, and never commit it."])
        say(shell, [f"{public} is public: give it to whoever runs `psalm-gate verify --key`."])
        shell.result({"key_id": key.keyid, "private_key": str(private), "public_key": str(public)})
