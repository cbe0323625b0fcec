"""`python -m psalm_gate`."""

from psalm_gate.cli.app import main

main()
