"""Tests and bounds. No I/O."""
