"""The disk and memory that a checkpoint needs."""

from psalm_gate.models.loading import load_config
from psalm_gate.models.tensors import parameter_count, weight_files
from psalm_gate.records import Checkpoint


def disk_bytes(checkpoint: Checkpoint) -> int:
    return sum(path.stat().st_size for path in checkpoint.file_states)


def memory_bytes(checkpoint: Checkpoint, dtype: str, tokens: int) -> int:
    """The weights, and the attention cache for this many tokens in one batch. The libraries' own needs come on top."""
    config = load_config(checkpoint).get_text_config()
    heads = getattr(config, "num_attention_heads", 0)
    width = getattr(config, "head_dim", None) or (config.hidden_size // heads if heads else 0)
    per_token = 2 * config.num_hidden_layers * (getattr(config, "num_key_value_heads", None) or heads) * width
    numbers = int(parameter_count(weight_files(checkpoint.weights)) + per_token * tokens)
    return numbers * (4 if dtype == "float32" else 2)
