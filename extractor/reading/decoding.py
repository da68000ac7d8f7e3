"""Find the encoding of a text from its bytes. What a file declares is often left from before."""

from __future__ import annotations

import codecs
import re
from contextlib import suppress

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARED = re.compile(rb"""\s*<.{0,500}?(?:encoding|charset)=["']?([\w-]+)""", re.DOTALL)
_CODE_PAGES = ("cp1252", "mac-roman", "cp850")  # the first wins a tie
_LIKELY = re.compile(  # what letters and signs beyond ASCII do in Western text
    r"[äöüéèàç]|(?<=[a-zäöü])[ßêâîôûëïùòìáíóúñåøæœ]|\b[ÄÖÜÉÈ]|(?<=[A-Z])[ÄÖÜÉÈ]"
    r"|(?<!\w)[©§„“«»–—·]|[“”«»](?!\w)|(?<=\w)’"
)


def encoding_of(head: bytes) -> str:
    """`head` may end in the middle of a character."""
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    even, odd = head[::2].count(0), head[1::2].count(0)
    if abs(even - odd) > len(head) / 4:
        return "utf-16-be" if even > odd else "utf-16-le"
    if _is_utf8(head):
        return "utf-8"
    return _declared(head) or max(_CODE_PAGES, key=lambda page: _likelihood(head, page))


def _is_utf8(head: bytes) -> bool:
    """A stray byte does not make a code page of a text that is otherwise UTF-8."""
    text = head.decode("utf-8", "replace")
    broken = text.count("\ufffd") - head.count("\ufffd".encode())
    return 2 * broken <= len(text) - len(text.encode("ascii", "ignore"))


def _declared(head: bytes) -> str | None:
    """The code page that markup names, unless it is Unicode or a subset of Windows-1252."""
    if declared := _DECLARED.match(head):
        with suppress(LookupError):
            name = codecs.lookup(declared[1].decode()).name
            if name.startswith(("iso8859", "cp", "koi8", "mac")) and name != "iso8859-1":
                return name
    return None


def _likelihood(head: bytes, code_page: str) -> int:
    return len(_LIKELY.findall(head.decode(code_page, "replace")))


def undo_double_encoding(text: str) -> str:
    """UTF-8 that was once taken for Windows-1252 and saved again: "MÃ¼ller" is "Müller"."""
    if "Ã" not in text and "â€" not in text:
        return text
    try:
        return b"".join(c.encode("latin-1" if c <= "\xff" else "cp1252") for c in text).decode()
    except UnicodeError:
        return text
