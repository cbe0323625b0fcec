"""Languages by code and by name."""

from functools import cache

from babel import Locale


def language_code(written: str) -> str:
    """`en` for `English`, `EN` or `en-GB`. Anything else, such as `modern Dutch`, stays as it is written."""
    name = written.strip().casefold()
    code = name.replace("_", "-").partition("-")[0]
    by_name = {known.casefold(): code for code, known in _names().items()}
    return by_name.get(name) or (code if code in _names() else written.strip())


def language_name(code: str) -> str:
    return _names().get(code, code)


@cache
def _names() -> dict[str, str]:
    return dict(Locale("en").languages)
