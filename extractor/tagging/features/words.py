"""What one token shows by itself."""

from __future__ import annotations

import re
import unicodedata
from enum import IntEnum
from functools import cache, lru_cache
from typing import NamedTuple
from zlib import crc32

from extractor.lexicon import cue_file, cues, names
from extractor.lexicon.words import frequency

CUE_CLASSES = tuple(cue_file("tagging"))

_EDGES = re.compile(r"^[\W_]+|[\W_]+$")
_YEAR = re.compile(r"(1[4-9]|20)\d\d")
_ROMAN = re.compile(r"(?=.)m{0,2}(cm|cd|d?c{0,4})(xc|xl|l?x{0,4})(ix|iv|v?i{0,4})")
_INITIALS = re.compile(r"([A-ZÄÖÜÉ][a-z]?\.-?)+,?")
_WEB = re.compile(r"@|www\.|https?:|\.(de|at|ch|org|com|net|edu|fr|it|eu)\b")


class Code(IntEnum):
    """The columns of `Description.codes`."""

    WORD = 0
    SHAPE = 1
    PREFIX = 2
    SUFFIX = 3
    LONG_SUFFIX = 4
    CLOSING = 5
    KIND = 6


class Description(NamedTuple):
    key: str
    codes: tuple[int, ...]
    traits: tuple[float, ...]
    cues: tuple[bool, ...]
    place: bool


def fold(text: str) -> str:
    """A word without case, accents, full stops and outer punctuation; a bare sign stays."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    bare = "".join(c for c in letters if not unicodedata.combining(c) and c != ".")
    return _EDGES.sub("", bare) or text


def cue_phrases(name: str) -> list[tuple[str, ...]]:
    return [tuple(map(fold, cue.split())) for cue in cues("tagging", name)]


@cache
def _compound_ends() -> list[tuple[str, ...]]:
    lists = (cues("tagging", name) for name in CUE_CLASSES)
    return [tuple(fold(cue) for cue in found if cue.startswith("*")) for found in lists]


@lru_cache(maxsize=30_000)
def describe(text: str) -> Description:
    key = fold(text)
    core = _EDGES.sub("", text)
    named = len(core) > 1 and core[0].isupper()
    forename = named and names.is_forename(core)
    surname = named and names.is_surname(core)
    place = (
        (named
        and all(map(names.is_place, re.split(r"[-–/]", core))))
        or (named
        and names.is_place(core))
    )
    common = frequency(core) if core[:1].isalpha() else 0.0
    year = bool(_YEAR.fullmatch(key))
    initials = bool(_INITIALS.fullmatch(text))
    closing = text[-1] if not text[-1].isalnum() else ""
    word = key[:3] + "Y" if year else re.sub(r"\d", "0", key)
    kind = (forename, surname, year, initials, min(int(common / 1.8), 2), named, key.isdigit())
    parts = (word, _shape(text), word[:5], word[-3:], word[-6:], closing, str(kind))
    traits = (
        core.isupper() and len(core) > 1,
        core[:1].isupper(),
        core[:1].islower(),
        any(c.isdigit() for c in core),
        year,
        bool(_YEAR.search(key)) and not year,
        key.isdigit() and len(key) < 4,
        bool(_ROMAN.fullmatch(key)) and core.isupper(),
        initials,
        forename,
        surname,
        common / 6,
        common == 0 and core[:1].isalpha(),
        min(len(core), 20) / 10,
        not core,
        bool(_WEB.search(text)),
        text[0] in "([",
        text[0] in "„“\"«»'‚",
        closing == ".",
        closing in (",", ";", "/"),
        closing == ":",
        closing in ("-", "–", "—", "=", "¬"),
        closing in ("?", "!"),
        closing in (")", "]", "“", "”", '"', "»", "«"),
        key.endswith("s")
        and surname is False
        and named
        and names.is_surname(core[:-1].rstrip("'’")),
    )
    ends = tuple(key.endswith(found) for found in _compound_ends())
    return Description(
        key, tuple(crc32(p.encode(errors="replace")) for p in parts), traits, ends, place
    )


def _shape(text: str) -> str:
    classes = (
        "X" if c.isupper() else "x" if c.isalpha() else "0" if c.isdigit() else c for c in text
    )
    return re.sub(r"([Xx])\1+", r"\1\1", re.sub("0{6,}", "000000", "".join(classes)))[:12]
