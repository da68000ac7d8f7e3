"""The cue words of numbering, found in spite of case, accents, inflection and OCR errors."""

from __future__ import annotations

import re
from functools import cache, lru_cache
from typing import NamedTuple

from rapidfuzz.distance import OSA

from extractor.lexicon import cue_file
from extractor.lexicon.words import frequency
from extractor.rules.numbering.numbers import fold

_WORD_ZIPF = 2.5  # rarer strings in the word lists are often slips themselves
_LOOKALIKES = str.maketrans("fjlcv", "siieb")  # what OCR confuses, above all in Fraktur


class Entry(NamedTuple):
    kind: str
    form: str
    value: int
    language: str


def calendar_word(kind: str, value: int, language: str, like: str = "") -> str:
    """The month or season `value`, abbreviated if `like` is."""
    forms: list[str] = cue_file("numbering")[kind][language][value - 1].split()
    return next((form for form in forms if form.endswith(".") == like.endswith(".")), forms[0])


def _key(text: str) -> str:
    return re.sub(r"[\s.'-]", "", fold(text))


def lookup(printed: str) -> list[Entry]:
    exact, misread = _vocabulary()
    key = _key(printed)
    if len(key) == 1 and key.isascii() and key.isalpha() and not printed.endswith("."):
        return [entry for entry in exact.get(key, []) if not entry.form.endswith(".")]
    if key in exact:
        return exact[key]
    # The genitive of "Des ersten Bandes zweites Stück".
    stem = exact.get(re.sub("e?s$", "", key), [])
    inflected = [entry for entry in stem if entry.language == "ger" and entry.form[-1] != "."]
    found = inflected or misread.get(key.translate(_LOOKALIKES), [])
    return found if found or " " in printed else _misspelt(key)  # "April bis" is no "Aprilis"


@lru_cache(maxsize=1024)
def _misspelt(key: str) -> list[Entry]:
    """A month or "Jahrgang". Only long words: a slip turns a short one into another word."""
    if len(key) < 6:
        return []
    words = (item for item in _vocabulary()[0].items() if item[1][0].kind in ("month", "annual"))
    near = (entries for name, entries in words if len(name) > 5 and OSA.distance(key, name) == 1)
    return next(near, []) if frequency(key) < _WORD_ZIPF else []


@cache
def _vocabulary() -> tuple[dict[str, list[Entry]], dict[str, list[Entry]]]:
    """The cue words by their spelling, and the longer ones by what OCR may make of it."""
    exact: dict[str, list[Entry]] = {}
    for kind, table in cue_file("numbering").items():
        for language, words in table.items() if kind != "supplied" else ():
            for value, word in enumerate(words, 1):
                for form in word.split() if kind in ("month", "season") else [word]:
                    exact.setdefault(_key(form), []).append(Entry(kind, form, value, language))
    return exact, {key.translate(_LOOKALIKES): exact[key] for key in exact if len(key) >= 4}
