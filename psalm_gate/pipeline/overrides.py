"""Changing a document's keys from the command line."""

from collections.abc import Iterable, Mapping
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.error import YAMLError

from psalm_gate.errors import InputError, suggest
from psalm_gate.policy.document import Document
from psalm_gate.records import Json


def parse_overrides(texts: Iterable[str]) -> dict[str, Any]:
    """From `KEY=VALUE`, where the key is dotted and the value is YAML."""
    overrides = {}
    for text in texts:
        key, _, value = text.partition("=")
        if not (key and value):
            raise InputError(f"--set takes KEY=VALUE, such as `seed=1`, not `{text}`.")
        try:
            overrides[key] = YAML(typ="safe", pure=True).load(value)
        except (YAMLError, ValueError):
            raise InputError(f"--set {key}: `{value}` is not valid YAML. Put it in quotes.") from None
    return overrides


def with_overrides(document: Document, overrides: Mapping[str, Any]) -> Document:
    """Each value replaces what its key held, and None removes the key."""
    for dotted, value in overrides.items():
        keys = tuple(dotted.split("."))
        places = {at: place for at, place in document.places.items() if at[: len(keys)] != keys}
        document = Document(_changed(document.data, keys, value), {**places, keys: "the command line"})
    return document


def from_command_line(flags: Mapping[str, Any], others: Iterable[str] | None, **defaults: Any) -> Document:
    """The flags that were given, under dotted keys, and then each `--set`."""
    given = {key: value for key, value in flags.items() if value is not None}
    document = with_overrides(Document(defaults, {(): "the command line"}), given)
    return with_overrides(document, parse_overrides(others or ()))


def _changed(section: Any, keys: tuple[str, ...], value: Any) -> Json:
    own, key = dict(section) if isinstance(section, dict) else {}, keys[0]
    if value is None and key not in own:
        raise InputError(f"--set: there is no `{key}` to remove. {suggest(key, own) if own else 'Leave it out.'}")
    if len(keys) > 1:
        own[key] = _changed(own.get(key), keys[1:], value)
    elif value is None:
        del own[key]
    else:
        own[key] = value
    return own
