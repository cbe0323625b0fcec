"""The files that a check leaves behind."""
