"""Project Gutenberg's front and back matter, in the forms that it has had since the 1990s."""

import re

from psalm_gate.corpus.books.book import Credits

_FLAGS = re.IGNORECASE | re.MULTILINE
_HEADER_END = re.compile(
    r"^[^\w\n]{0,9}START OF (?:THE|THIS) (?:COPYRIGHTED )?PROJECT GUTENBERG(?:[^*]{0,300}\*[* ]*$|.*)"
    r"|^\W{0,3}END\W{1,3}THE SMALL PRINT.*",
    _FLAGS,
)
_FOOTER = re.compile(
    r"^[^\w\n]{0,9}(?:(?:The )?END OF (?:THE |THIS )?(?:COPYRIGHTED )?PROJECT GUTENBERG|START: FULL LICEN[SC]E"
    r"|THE FULL PROJECT GUTENBERG\S* LICEN[SC]E)",
    _FLAGS,
)
_PARAGRAPH = re.compile(r"\S.*(?:\n[^\S\n]*\S.*)*")
_VOLUNTEERS = re.compile(
    r"^\W*(?:produced by|transcribed (?:by|from)|scanned by|transcriber.?s? note)|\be-?text\b|project\s+gutenberg"
    r"|distributed\s+proofread|gutenberg\.(?:org|net)",
    re.IGNORECASE,
)
_HEADER_WITHIN = 40_000  # characters: the oldest editions put the whole licence first


def body_span(text: str, start: int = 0) -> tuple[int, int]:
    """Where the work begins and ends. A text without the markers is all work."""
    footer = _FOOTER.search(text, start)
    end = footer.start() if footer else len(text)
    for header in _HEADER_END.finditer(text, start, min(end, _HEADER_WITHIN)):
        start = header.end()
    for paragraph in _PARAGRAPH.finditer(text, start, end):
        if not _VOLUNTEERS.search(paragraph[0]):
            return paragraph.start(), paragraph.start() + len(text[paragraph.start() : end].rstrip())
    return end, end


def is_boilerplate(paragraph: str) -> bool:
    """Volunteers leave notes inside the body too."""
    return _VOLUNTEERS.search(paragraph) is not None


def header_credits(header: str) -> Credits:
    """From lines such as `Title: Emma`. An indented line continues the one above."""
    fields = (
        re.search(rf"^{name}:[ \t]*(\S.*(?:\n[ \t]+[^\s:][^:\n]*$)*)", header, _FLAGS)
        for name in ("Authors?", "Title", "Language")
    )
    return Credits(*(field[1] if field else None for field in fields))
