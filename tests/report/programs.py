"""Programs that some tests need, and that pip does not install."""

import os
import shutil

import pytest


def program(*names):
    """The first of these on the PATH. Without one the test is skipped, except in CI, where nothing may be."""
    if not (found := next(filter(None, map(shutil.which, names)), None)):
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{names[0]} is not on the PATH")
    return found
