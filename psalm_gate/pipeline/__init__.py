"""Recipes that chain the stages: training runs and the demo."""
