"""A title as the words that RDA 2.3.2.13 counts."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass
from functools import cache

from extractor.lexicon import cues
from extractor.rules.numbering.numbers import fold

OMISSION = "..."

_WORD = re.compile(
    r"""
      (?:\.\.\.|…)
    | (?:[^\W\d_]\.[ ]?(?=[^\W\d_]\b))+[^\W\d_]\b      # A.B.C.
    | [^\W_]+(?:[@*][^\W_]+)*(?:'s\b)?
    | [&+§%@€$]
    """,
    re.VERBOSE,
)


@dataclass(frozen=True)
class Word:
    text: str
    key: str  # without case, accents and stops
    after: str = ""  # the marks between it and the next word
    acronym: bool = False
    linking: bool = False  # an article, preposition or conjunction

    @property
    def is_cut(self) -> bool:
        """Perhaps abbreviated, or the first half of "Land- und Forstwirtschaft"."""
        return self.after.startswith((".", "- ", "-,"))

    def is_a(self, table: str) -> bool:
        return self.key in keys(table)


def words_of(title: str) -> list[Word]:
    title = re.sub(r"[’‘ʼ`´]", "'", re.sub(r"[‐‑]", "-", unicodedata.normalize("NFC", title)))
    shouted = title.isupper() and " " in title.strip()
    found = list(_WORD.finditer(title))
    words = []
    for index, match in enumerate(found):
        text = match[0].replace("…", OMISSION)
        key = text if text == OMISSION else re.sub(r"[.' *]|(?<=\w)@", _dropped, fold(text))
        end = found[index + 1].start() if index + 1 < len(found) else len(title)
        acronym = "." in text.strip(".") or (sum(map(str.isupper, text)) > 1 and not shouted)
        # The "A" of "Reihe A" is no article, and "MIT" is no preposition.
        letter = len(text) == 1 and text.isupper() and index > 0 and title[match.end() :][:1] != "'"
        letter = letter and (not shouted or fold(found[index - 1][0]) in keys("section"))
        linking = any(key in keys(table) for table in ("article", "preposition", "conjunction"))
        words.append(
            Word(text, key, title[match.end() : end], acronym, linking and not (acronym or letter))
        )
    return words


@cache
def keys(table: str) -> frozenset[str]:
    return frozenset(map(fold, cues("title_changes", table)))


def _dropped(mark: re.Match[str]) -> str:
    return "a" if mark[0] == "@" else ""  # "M@gazin"
