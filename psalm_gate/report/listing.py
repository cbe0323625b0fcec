"""The data behind the page's table of all rows."""

from psalm_gate.records import Json
from psalm_gate.report.escaping import visible
from psalm_gate.report.glossary import figure, title
from psalm_gate.report.rows import Rows

_LABELS = ("id", "role", "split", "work", "probe", "sample")
_TEXTS = ("prompt", "source", "output")
_MOST_CHARACTERS = 15_000_000
"""Beyond this the texts stay in scores.jsonl alone, so that the page still opens quickly."""


def listing(rows: Rows) -> Json:
    """Each distinct text is stored once, and rows give its number."""
    distinct = dict.fromkeys(row.get(name) or "" for row in rows.all for name in _TEXTS)
    fits = sum(map(len, distinct)) <= _MOST_CHARACTERS
    numbers = {text: number for number, text in enumerate(distinct)}
    return {
        "metrics": [visible(title(metric)) for metric in rows.metrics],
        "texts": [visible(text) for text in distinct] if fits else [],
        "rows": [
            {
                **{name: visible(str(row[name])) if row.get(name) is not None else "" for name in _LABELS},
                "flagged": rows.is_flagged(row),
                "values": [_rounded(row.get(metric)) for metric in rows.metrics],
                "figures": [figure(metric, row.get(metric)) for metric in rows.metrics],
                "texts": [numbers[row.get(name) or ""] for name in _TEXTS],
                "gaps": [visible(f"{title(name)}: {why}") for name, why in row.get("unscored", {}).items()],
            }
            for row in rows.all
        ],
    }


def _rounded(value: float | None) -> float | None:
    return None if value is None else float(f"{value:.4g}")
