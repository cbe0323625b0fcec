"""The one place that opens MLflow, and turns its failures into ours."""

import logging
import os
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from psalm_gate.errors import GateError, RegistryError
from psalm_gate.registry.location import Location
from psalm_gate.text import without_credentials

# With MLflow's defaults, a dead server holds a call for 4 to 20 minutes. The user's own values win.
_ENVIRONMENT = {
    "MLFLOW_DISABLE_TELEMETRY": "true",
    "MLFLOW_HTTP_REQUEST_MAX_RETRIES": "1",
    "MLFLOW_HTTP_REQUEST_TIMEOUT": "10",
    "MLFLOW_HTTP_RESPECT_RETRY_AFTER_HEADER": "false",
    "MLFLOW_ARTIFACT_UPLOAD_DOWNLOAD_TIMEOUT": "300",
    "MLFLOW_ENABLE_ARTIFACTS_PROGRESS_BAR": "false",
    "MLFLOW_SUPPRESS_PRINTING_URL_TO_STDOUT": "true",
    "MLFLOW_PRINT_MODEL_URLS_ON_CREATION": "false",
}
_ADVICE = {
    "UNAUTHENTICATED": "Set MLFLOW_TRACKING_USERNAME and MLFLOW_TRACKING_PASSWORD, or MLFLOW_TRACKING_TOKEN.",
    "PERMISSION_DENIED": "Give this account the right to do that, or use --dry-run.",
}


class NotInRegistryError(RegistryError):
    """The registry answered, and has no such thing."""


class Connection:
    """A client with its own URIs. MLflow's global ones are never set, so a host program keeps its own."""

    def __init__(self, location: Location, *, create: bool = False) -> None:
        if not create:
            location.require_existing()
        self.location = location
        for name, value in _ENVIRONMENT.items():
            os.environ.setdefault(name, value)
        from mlflow import MlflowClient

        if "MLFLOW_LOGGING_LEVEL" not in os.environ:
            logging.getLogger("mlflow").setLevel(logging.ERROR)
        with self.attempt("connect"):
            self.client: Any = MlflowClient(location.tracking_uri, location.registry_uri)

    @contextmanager
    def attempt(self, action: str) -> Iterator[None]:
        """Wrap calls to the client. `action` completes "could not ..."."""
        try:
            yield
        except GateError:
            raise
        except NotImplementedError as error:
            raise RegistryError(
                f"The registry at {self.location} could not {action}: it has no aliases or tags. Use --dry-run."
            ) from error
        except Exception as error:  # MLflow lets the errors of requests, SQLAlchemy and cloud SDKs through
            code = str(getattr(error, "error_code", ""))
            reason = without_credentials(" ".join(str(error).split()))[:300].rstrip(".")
            advice = _ADVICE.get(code, "Check that it is up and that the address is right.")
            kind = NotInRegistryError if code == "RESOURCE_DOES_NOT_EXIST" else RegistryError
            raise kind(f"The registry at {self.location} could not {action}: {reason}. {advice}") from error
