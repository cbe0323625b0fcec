"""Outputs from local checkpoints."""
