"""An index and what was found in it, for a terminal."""

from rich import box
from rich.console import Group, RenderableType
from rich.table import Column, Table

from psalm_gate.digests import short
from psalm_gate.records import Json
from psalm_gate.report.console import plain

_ROWS = 20


def index_view(index: Json) -> RenderableType:
    works = index["works"]
    table = Table("Work", "Author", Column("File", overflow="fold"), Column("Words", justify="right"), box=box.SIMPLE_HEAD)
    for work in works[:_ROWS]:
        table.add_row(plain(work["work"]), plain(work["author"] or "-"), plain(work["file"]), f"{work['words']:,}")
    lines = _more(len(works))
    if "added" in index:
        counts = (f"{len(index[kind])} {kind}" for kind in ("added", "changed", "removed"))
        lines.append(f"{', '.join(counts)}, {index['unchanged']} unchanged.")
    finds = "verbatim runs and retellings" if index["embedding_model"] else "verbatim runs only"
    summary = f"{index['index']} ({short(index['digest'])}): {len(works)} work(s), {index['words']:,} words. It finds {finds}."
    return Group(table, *map(plain, lines), plain(summary, "bold"))


def _more(rows: int) -> list[str]:
    return [f"And {rows - _ROWS} more: --json lists them all."] if rows > _ROWS else []
