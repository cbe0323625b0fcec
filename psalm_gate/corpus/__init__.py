"""Reading prompt sets, pairs files and score files."""
