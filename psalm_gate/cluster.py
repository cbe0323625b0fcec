"""Running functions on a Ray cluster. Work lost with a worker or a node is done again elsewhere."""

import logging
import os
import socket
from collections.abc import Callable, Iterator, Sequence
from importlib.metadata import version
from typing import Any, Self, TypeVar
from urllib.parse import urlsplit

from psalm_gate.errors import GateError, InputError
from psalm_gate.version import __version__

Result = TypeVar("Result")

_RETRIES = 5
_CONNECT_SECONDS = 10
_MUST_MATCH = ("torch", "transformers", "tokenizers", "peft")


class Cluster:
    def __init__(self, address: str) -> None:
        os.environ.setdefault("RAY_USAGE_STATS_ENABLED", "0")
        try:
            import ray
        except ImportError:
            raise InputError(
                "--ray needs Ray. Install psalm-gate with its `ray` extra: `pip install '.[ray]'`."
            ) from None
        self._ray: Any = ray
        self._ours = not ray.is_initialized()
        try:
            if self._ours:
                _knock(address)
                ray.init(address, logging_level=logging.ERROR, log_to_driver=False)
        except (OSError, ValueError, RuntimeError) as error:
            raise GateError(f"There is no Ray cluster at {address} ({error}). Check the address.") from error
        nodes = [node["Resources"] for node in self._ray.nodes() if node["Alive"]]
        # One task, and so one model, for each GPU; without GPUs, for about each node.
        cpus = min((node["CPU"] for node in nodes if node.get("CPU")), default=1)
        self._share = {"num_gpus": 1} if any(node.get("GPU") for node in nodes) else {"num_cpus": cpus}

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._ours:
            self._ray.shutdown()

    def share(self, value: object) -> Any:
        """Put a value where workers can `fetch` it."""
        return self._ray.put(value)

    def map(self, work: Callable[..., Result], calls: Sequence[tuple[Any, ...]]) -> Iterator[tuple[int, Result]]:
        """Call `work` with each tuple of arguments, and yield each call's place with its result, as they finish."""
        ray, software = self._ray, _software()
        task = ray.remote(max_retries=_RETRIES, max_calls=0, **self._share)(_call)
        running = {task.remote(software, work, *arguments): place for place, arguments in enumerate(calls)}
        try:
            while running:
                (finished,), _ = ray.wait(list(running))
                yield running.pop(finished), ray.get(finished)
        except ray.exceptions.RayError as error:
            cause = getattr(error, "cause", None) or error
            if isinstance(cause, GateError):
                raise cause from None
            raise GateError(
                f"The Ray cluster failed: {type(cause).__name__}: {cause}. Check that every node has psalm-gate "
                "installed and enough memory; finished work is kept."
            ) from error
        finally:
            for unfinished in running:
                ray.cancel(unfinished)


def fetch(shared: Any) -> Any:
    """On a worker: the value behind `Cluster.share`."""
    import ray

    return ray.get(shared)


def _call(software: dict[str, str], work: Callable[..., Result], *arguments: Any) -> Result:
    # The cache's keys and the evidence name the versions on the machine that runs the check.
    if others := [f"{name} {found}" for name, found in _software().items() if found != software[name]]:
        raise GateError(f"A Ray node has {', '.join(others)}, unlike this machine. Install the same versions on all.")
    return work(*arguments)


def _software() -> dict[str, str]:
    """Without local labels such as +cpu, since only the workers need a GPU build."""
    return {"psalm-gate": __version__} | {name: version(name).partition("+")[0] for name in _MUST_MATCH}


def _knock(address: str) -> None:
    """Ray itself keeps trying a dead address for minutes."""
    parts = urlsplit(address if "://" in address else f"//{address}")
    if parts.port:
        socket.create_connection((parts.hostname, parts.port), _CONNECT_SECONDS).close()
