"""From YAML to a typed policy."""
