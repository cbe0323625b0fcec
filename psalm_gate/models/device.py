"""Choosing where a model runs, and in which precision."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Placement:
    device: str
    """A torch device, or `auto` to spread the model over all of them."""
    dtype: str


def choose_placement(device: str | None = None, dtype: str = "auto") -> Placement:
    """CUDA, MPS or the CPU, as found."""
    import torch

    found = "cuda" if torch.cuda.is_available() else "mps" if torch.backends.mps.is_available() else "cpu"
    if device is None or (device == "auto" and found != "cuda"):
        device = found
    if dtype == "auto":
        # bfloat16 can be tens of times slower on a CPU that has no instructions for it.
        native = found == "cuda" and device != "cpu" and torch.cuda.is_bf16_supported(including_emulation=False)
        dtype = "bfloat16" if native else "float32"
    return Placement(device, dtype)
