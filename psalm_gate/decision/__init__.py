"""From rules and scores to a verdict. No I/O."""
