"""Cue words from `lexicon/cues/elements/`, as patterns.

In those files `*` stands for any letters and `#` for a number. Case does not matter, and an accent
may be missing, as it often is in capitals.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from functools import cached_property

from extractor.lexicon import cue_file, cues

_SPECIAL = {
    "*": r"\w*",
    "#": r"\d+",
    " ": r"\s+",
    "'": r"['’]\s?",
    "ß": "(?:ß|ss)",
    "ä": "(?:ä|ae)",
    "ö": "(?:ö|oe)",
    "ü": "(?:ü|ue)",
}


class Cue:
    """One table of cue words, in all its languages. It matches whole words only."""

    def __init__(self, topic: str, name: str) -> None:
        self._table = (f"elements/{topic}", name)

    @cached_property
    def regex(self) -> str:
        words = sorted(cues(*self._table), key=len, reverse=True)
        return rf"(?i:(?<!\w)(?:{'|'.join(map(_expression, words))})(?:(?<!\w)|(?!\w)))"

    @cached_property
    def _pattern(self) -> re.Pattern[str]:
        return re.compile(self.regex)

    def search(self, text: str) -> re.Match[str] | None:
        return self._pattern.search(text)

    def all(self, text: str) -> Iterator[re.Match[str]]:
        return self._pattern.finditer(text)

    def opens(self, text: str) -> re.Match[str] | None:
        return self._pattern.match(text)

    def closes(self, text: str) -> re.Match[str] | None:
        return next((m for m in self.all(text) if not text[m.end() :].strip(" .:")), None)

    def covers(self, text: str) -> bool:
        return any(self._pattern.fullmatch(form) for form in (text, text.strip(" .,:;")))

    def without(self, text: str) -> str:
        return " ".join(self._pattern.sub(" ", text).split())

    def after(self, text: str) -> str:
        """The text without the cue that opens it."""
        match = self.opens(text)
        return text[match.end() :].lstrip(" :") if match else text


def term_for(topic: str, name: str, text: str) -> str | None:
    """In a table of terms with their cues, the term whose cue comes first in the text."""
    table: dict[str, list[str]] = cue_file(f"elements/{topic}")[name]
    found = []
    for term, words in table.items():
        if match := re.search(rf"(?i)(?<!\w)(?:{'|'.join(map(_expression, words))})(?!\w)", text):
            found.append((match.start(), -match.end(), term))
    return min(found)[2] if found else None


def _expression(cue: str) -> str:
    return "".join(_SPECIAL.get(letter) or _letter(letter) for letter in cue)


def _letter(letter: str) -> str:
    bare = unicodedata.normalize("NFD", letter)[0]
    return re.escape(letter) if bare == letter else f"[{letter}{bare}]"
