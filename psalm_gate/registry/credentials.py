"""Keeping the registry's secrets out of messages. Servers and proxies repeat requests in their errors."""

import os
import re
from base64 import b64encode
from collections.abc import Iterator
from urllib.parse import quote, unquote

from psalm_gate.registry.location import Location
from psalm_gate.text import without_credentials

_SECRET_VARIABLE = re.compile(r"(MLFLOW|DATABRICKS|AWS|AZURE)_\w*(PASSWORD|TOKEN|SECRET|_KEY|CONNECTION_STRING)")
_SIGNED_QUERY = re.compile(r"(?i)\?[^\s'\"]*(signature|sig|token|password)=[^\s'\"]*")
_SHORTEST = 4


def conceal(text: str, location: Location) -> str:
    for secret in sorted(set(_secrets(location)), key=len, reverse=True):
        if len(secret) >= _SHORTEST:
            text = text.replace(secret, "[hidden]")
    return _SIGNED_QUERY.sub("?[hidden]", without_credentials(text))


def _secrets(location: Location) -> Iterator[str]:
    """Each secret in the forms in which a request carries it."""
    plain = [value.strip() for name, value in os.environ.items() if _SECRET_VARIABLE.fullmatch(name)]
    logins = [(os.environ.get("MLFLOW_TRACKING_USERNAME", ""), os.environ.get("MLFLOW_TRACKING_PASSWORD", ""))]
    logins += re.findall(r"://([^/:\s]*):([^/\s]*)@", f"{location.tracking_uri} {location.registry_uri}")
    for user, password in (login for login in logins if login[1]):
        plain += [password, unquote(password)]
        yield from (b64encode(os.fsencode(f"{form(user)}:{form(password)}")).decode() for form in (str, unquote))
    for secret in plain:
        yield from (secret, quote(os.fsencode(secret), safe=""))
