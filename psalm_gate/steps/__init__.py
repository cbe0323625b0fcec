"""The steps of a check that join several stages."""
