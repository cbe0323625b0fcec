"""Decoding a book in any common encoding, and saying so when that took a guess."""

import codecs
import re
from pathlib import Path

from psalm_gate.corpus.books.book import MAX_BOOK_BYTES
from psalm_gate.errors import InputError
from psalm_gate.files import read_bytes, read_text

# Commonest first, which settles ties. Windows-1252 reads ISO-8859-1 too, and GB18030 reads GBK.
_LEGACY = (
    *("cp1252", "cp1250", "cp1251", "cp1253", "cp1254", "cp1255", "cp1256", "cp1257", "cp874", "koi8_r", "cp866"),
    *("iso8859_2", "iso8859_5", "iso8859_7", "iso8859_15", "mac_roman", "cp850"),
    *("gb18030", "big5", "cp932", "euc_jp", "cp949"),
)
_SAMPLE_BYTES = 20_000


def decode_book(path: Path, encoding: str | None = None) -> tuple[str, str | None]:
    """The text, and the name of its encoding if that was guessed."""
    data = read_bytes(path, MAX_BOOK_BYTES)
    if encoding is None and _is_unicode(data):
        return read_text(path, MAX_BOOK_BYTES), None
    chosen = encoding or _guess(data, path)
    try:
        text = data.decode(chosen)
    except (LookupError, UnicodeError) as error:
        raise InputError(f"{path} cannot be read as {chosen} ({error}). Correct the manifest's `encoding`.") from None
    return re.sub("\r\n?", "\n", text.removeprefix("\ufeff")), None if encoding else chosen


def _is_unicode(data: bytes) -> bool:
    """Damaged UTF-8 counts, so that it is refused at its bad byte and not garbled throughout."""
    if b"\0" in data or data.startswith((codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return True
    text = data.decode("utf-8", errors="replace")
    return len(re.findall(r"[^\0-\x7f]", text)) >= 2 * (text.count("\ufffd") - data.count("\ufffd".encode()))


def _guess(data: bytes, path: Path) -> str:
    from charset_normalizer import from_bytes

    # An English book may have a dozen accents in all, so only the lines that tell encodings apart are shown.
    telling = b"\n".join(line for line in data.splitlines() if not line.isascii())
    sample = telling[: telling.find(b" ", _SAMPLE_BYTES)] if b" " in telling[_SAMPLE_BYTES:] else telling
    fitting = [name for name in _LEGACY if _decodes(data, name)]
    matches = from_bytes(sample, cp_isolation=fitting, threshold=0.5, preemptive_behaviour=False)
    if not (best := matches.best()):
        raise InputError(f"{path} is not text in a known encoding. Save it as UTF-8, or name it in a manifest.")
    return min(best.could_be_from_charset, key=fitting.index)


def _decodes(data: bytes, encoding: str) -> bool:
    try:
        data.decode(encoding)
    except UnicodeDecodeError:
        return False
    return True
