"""Cue words from `lexicon/cues/elements/`, as patterns.

In those files `*` stands for any letters and `#` for a number. Case does not matter, and an accent
may be missing, as it often is in capitals.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from functools import cache, cached_property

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
        self._table = (topic, name)

    @cached_property
    def _pattern(self) -> re.Pattern[str]:
        return _cue_pattern(*self._table)

    @property
    def regex(self) -> str:
        """For use inside another expression."""
        return self._pattern.pattern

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
    terms, pattern = _term_pattern(topic, name)
    match = pattern.search(text)
    return terms[(match.lastindex or 0) - 1] if match else None


@cache
def _cue_pattern(topic: str, name: str) -> re.Pattern[str]:
    words = sorted(cues(f"elements/{topic}", name), key=len, reverse=True)
    # A cue that ends in a mark, such as "Nr." or "l'", may run into the next word.
    return re.compile(rf"(?i:(?<!\w)(?:{'|'.join(map(_expression, words))})(?:(?<!\w)|(?!\w)))")


@cache
def _term_pattern(topic: str, name: str) -> tuple[list[str], re.Pattern[str]]:
    table: dict[str, list[str]] = cue_file(f"elements/{topic}")[name]
    groups = (f"({'|'.join(map(_expression, words))})" for words in table.values())
    return list(table), re.compile(rf"(?i)(?<!\w)(?:{'|'.join(groups)})(?!\w)")


def _expression(cue: str) -> str:
    return "".join(_SPECIAL.get(letter) or _letter(letter) for letter in cue)


@cache
def _letter(letter: str) -> str:
    bare = unicodedata.normalize("NFD", letter)[0]
    return re.escape(letter) if bare == letter else f"[{letter}{bare}]"
