"""The sentence embedder behind `paraphrase` and the embedded judge."""

import functools
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from psalm_gate.digests import digest_of, digest_of_file
from psalm_gate.errors import JudgeError
from psalm_gate.records import Json

Vectors = NDArray[np.float32]

_NEEDED = ["*.json", "*.safetensors", "*.model", "*vocab.txt", "*merges.txt"]
_OTHER_RUNTIMES = ["onnx/*", "openvino/*"]


class Embedder:
    """A model on the Hub or in a folder. Nothing is fetched or loaded before it is needed."""

    def __init__(self, name: str) -> None:
        self.name = name

    @functools.cached_property
    def identity(self) -> Json:
        if self._is_local:
            files = (path for pattern in _NEEDED for path in self._folder.rglob(pattern))
            return {"digest": digest_of({p.relative_to(self._folder).as_posix(): digest_of_file(p) for p in files})}
        return {"model": self.name, "revision": self._folder.name}

    def embed(self, texts: Sequence[str]) -> Vectors:
        vectors: Vectors = self._model.encode(list(texts), normalize_embeddings=True, show_progress_bar=False)
        return vectors

    @property
    def _is_local(self) -> bool:
        return Path(self.name).is_dir()

    @functools.cached_property
    def _folder(self) -> Path:
        if self._is_local:
            return Path(self.name)
        from huggingface_hub import snapshot_download

        fetch = functools.partial(snapshot_download, self.name, allow_patterns=_NEEDED, ignore_patterns=_OTHER_RUNTIMES)
        try:
            try:
                return Path(str(fetch(local_files_only=True)))
            except OSError:
                return Path(str(fetch()))
        except Exception as error:
            raise self._unusable(error) from error

    @functools.cached_property
    def _model(self) -> Any:
        folder = self._folder
        from sentence_transformers import SentenceTransformer

        try:
            return SentenceTransformer(str(folder), local_files_only=True, model_kwargs={"use_safetensors": True})
        except Exception as error:
            raise self._unusable(error) from error

    def _unusable(self, why: object) -> JudgeError:
        return JudgeError(f"The embedding model {self.name} cannot be loaded: {why}. Check `judge.embedding_model`.")


@functools.cache
def embedder(name: str) -> Embedder:
    """The process's one embedder of that name."""
    return Embedder(name)
