"""Lexical metrics, rubrics, judges and their validation."""
