"""What one token shows by itself."""

from __future__ import annotations

import re
import unicodedata
from functools import cache, lru_cache
from typing import NamedTuple
from zlib import crc32

import numpy as np

from extractor.lexicon import LANGUAGES, cue_file, cues, names
from extractor.lexicon.words import Entered, frequency, usage
from extractor.lexicon.words import key as lexicon_key
from extractor.tagging.arrays import Floats

CUE_CLASSES = tuple(cue_file("tagging"))

_EDGES = re.compile(r"^[\W_]+|[\W_]+$")
_YEAR = re.compile(r"(1[4-9]|20)\d\d")
_ROMAN = re.compile(r"(?=.)m{0,2}(cm|cd|d?c{0,4})(xc|xl|l?x{0,4})(ix|iv|v?i{0,4})")
_INITIALS = re.compile(r"([A-ZÄÖÜÉ][a-z]?\.-?)+,?")
_WEB = re.compile(r"@|www\.|https?:|\.(de|at|ch|org|com|net|edu|fr|it|eu)\b")


class Description(NamedTuple):
    key: str
    codes: tuple[int, ...]  # word, its start, three endings, shape, closing mark, cluster
    numbers: Floats  # traits, then a flag for each cue class, then a frequency for each language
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
    key, core = fold(text), _EDGES.sub("", text)
    named = len(core) > 1 and core[0].isupper()
    forename = named and names.is_forename(core)
    surname = named and names.is_surname(core)
    place = named and (names.is_place(core) or all(map(names.is_place, re.split("[-–/]", core))))
    common = [frequency(core, each) if core[:1].isalpha() else 0.0 for each in LANGUAGES]
    use, cluster = _use(core, common)
    year = bool(_YEAR.fullmatch(key))
    initials = bool(_INITIALS.fullmatch(text))
    closing = text[-1] if not text[-1].isalnum() else ""
    word = key[:3] + "Y" if year else re.sub(r"\d", "0", key)
    parts = (word, word[:5], word[-6:], word[-4:], word[-2:], _shape(text), closing, cluster)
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
        named and key.endswith("s") and not surname and names.is_surname(core[:-1].rstrip("'’")),
        max(common) / 6,
        max(common) == 0 and core[:1].isalpha(),
        *use,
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
    )
    codes = tuple(crc32(part.encode(errors="replace"), n) for n, part in enumerate(parts))
    ends = [key.endswith(found) for found in _compound_ends()]
    numbers = np.array([*traits, *ends, *common], dtype=np.float32)
    return Description(key, codes, numbers, place)


def _use(word: str, common: list[float]) -> tuple[tuple[bool, ...], str]:
    """Whether running text has the word as a name, a noun, a verb or else; and its word cluster."""
    language = "ger" if common[0] >= max(common) - 0.5 else LANGUAGES[common.index(max(common))]
    last = re.split("[-'’]", word)[-1]
    found = usage(lexicon_key(last, language), language) if max(common) else None
    if found is None:
        return (False,) * 4, ""
    lower = found.capital < 0
    english = usage(lexicon_key(last, "eng"), "eng")
    # A name is about as common in English text, and has a capital there too.
    name = bool(not lower and english and english.capital > 0 and english.zipf > found.zipf - 1.9)
    flags = (lower, name, not lower and not name, bool(found.entered & Entered.VERB))
    return flags, f"{language}{found.cluster}"


def _shape(text: str) -> str:
    classes = (
        "X" if c.isupper() else "x" if c.isalpha() else "0" if c.isdigit() else c for c in text
    )
    return re.sub(r"([Xx])\1+", r"\1\1", re.sub("0{6,}", "000000", "".join(classes)))[:12]
