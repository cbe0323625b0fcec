"""A release gate that blocks language models which copy protected books."""
