"""Rendering results for people."""
