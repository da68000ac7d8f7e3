"""How common a word is, and how running text writes it."""

from __future__ import annotations

import re
import unicodedata
from enum import IntFlag
from functools import lru_cache
from typing import NamedTuple

from extractor.lexicon import LANGUAGES
from extractor.lexicon.table import shipped

ZIPF_STEPS = 10  # a table's bytes count tenths of a Zipf unit
ODDS_STEPS = 2  # and halves of a log-odds unit,
EVEN_ODDS = 128  # around this value

_LONGEST_WORD = 60
_SHORTEST_COMPOUND = 8  # shorter misreadings too often split into two words: "Der|lag"
_DERIVED_ZIPF = 2.0  # the most that a word gets for being built like a known one
_EDGES = re.compile(r"^[\W_]+|[\W_]+$")
_JOINTS = re.compile(r"[-‐‑'’]")
_LINKS = ("", "s", "n", "es", "en")  # between the parts of a German compound
# Each step brings the spelling of an old print closer to today's; later steps build on earlier.
_MODERNISATIONS = {
    "ger": (
        ("th", "t"),
        ("ey", "ei"),
        ("ay", "ai"),
        (r"(?<=\w\w)ir(?=t|en|ung)", "ier"),
        (r"^v(?=[nm])", "u"),
        (r"^j(?=[hmnrs])", "i"),
        (r"^ue", "ü"),
        (r"(?<=[nrl])ck", "k"),
        (r"(?<=[nrl])tz", "z"),
        (r"ff(?=t)|(?<=[nrlu])ff", "f"),
        (r"(?<=[ae])w(?![aiou])", "u"),
        (r"c(?=[aoulrt])", "k"),
        (r"c(?=[ei])", "z"),
        ("ß", "ss"),
    ),
    "fre": ((r"oi(?=s$|t$|ent$|ses?$)", "ai"), (r"y$", "i"), (r"(?<=[ae])ns$", "nts")),
    "lat": ((r"(?<=\w\w\w)que$", ""),),
}


class Entered(IntFlag):
    """What a dictionary has a word as."""

    CAPITALISED = 1
    LOWER_CASE = 2
    VERB = 4
    BASE_FORM = 8


class Usage(NamedTuple):
    zipf: float
    capital: float  # log-odds of "Word" against "word"
    acronym: float  # log-odds of "WORD" against both
    cluster: int  # words with near numbers stand in like surroundings; 0 if not known
    entered: int  # flags of `Entered`


def key(word: str, language: str) -> str:
    """The form under which a language's table holds a word."""
    word = word.lower()
    if not word.isascii():
        word = word.replace("\u0364", "\u0308")  # a small e above is an umlaut
        word = unicodedata.normalize("NFKC", word).replace("æ", "ae").replace("œ", "oe")
    if language == "lat":
        return unaccented(word).replace("v", "u").replace("j", "i")
    return word


def unaccented(word: str) -> str:
    if word.isascii():
        return word
    return "".join(c for c in unicodedata.normalize("NFD", word) if not unicodedata.combining(c))


@lru_cache(maxsize=1 << 17)
def frequency(word: str, language: str | None = None) -> float:
    """How common a word is in one of `LANGUAGES`, or else in the one where it is commonest.

    The scale is Zipf's: 7 for "und", 5 for "Buch", 3 for "Titelblatt", 0 for an unknown word.
    Compounds and old spellings of known words get at most 2. Case and edge marks are ignored.
    """
    if language is None or language not in LANGUAGES:
        return max(frequency(word, each) for each in LANGUAGES)
    parts = _JOINTS.split(_EDGES.sub("", key(word, language)))
    return min(listed(part, language) or _derived(part, language) for part in parts)


def listed(word: str, language: str) -> float:
    """The Zipf frequency of exactly this `key`."""
    row = shipped(f"words-{language}").get(word)
    return row[0] / ZIPF_STEPS if row else 0.0


def usage(word: str, language: str) -> Usage | None:
    """What general text, catalogue records apart, says of a `key`."""
    row = shipped(f"words-{language}").get(word)
    if not row or not row[1]:
        return None
    zipf, capital, acronym, cluster, entered = row
    odds = [(value - EVEN_ODDS) / ODDS_STEPS for value in (capital, acronym)]
    return Usage(zipf / ZIPF_STEPS, odds[0], odds[1], cluster, entered)


def modernised(word: str, language: str) -> str | None:
    """The listed word of which a `key` is an old spelling."""
    for pattern, replacement in _MODERNISATIONS.get(language, ()):
        word, changes = re.subn(pattern, replacement, word)
        if changes and listed(word, language) >= _DERIVED_ZIPF:
            return word
    return None


@lru_cache(maxsize=1 << 14)
def compound_parts(word: str, most: int = 3) -> tuple[str, ...]:
    """A German `key` as two or more common words without their linking letters, or nothing."""
    splits: list[tuple[str, ...]] = []
    for cut in range(3, min(len(word), _LONGEST_WORD) - 2):
        front, head = word[:cut], word[cut:]
        if not _is_part(head):
            continue
        stems = (front.removesuffix(link) for link in _LINKS if front.endswith(link))
        if found := [(stem, head) for stem in stems if _is_part(stem)]:
            splits += found
        elif most > 2 and (parts := compound_parts(front.removesuffix("s"), most - 1)):
            splits.append((*parts, head))
    return max(splits, key=likelihood, default=())


def likelihood(parts: tuple[str, ...]) -> float:
    """The Zipf frequency that German words would have if they met by chance."""
    return 9 + sum(listed(part, "ger") - 9 for part in parts)


def _is_part(word: str) -> bool:
    # Short strings are words by accident, so they must be commoner.
    return len(word) > 2 and listed(word, "ger") >= {3: 4.2, 4: 3.4, 5: 2.8}.get(len(word), 2.2)


def _derived(word: str, language: str) -> float:
    if not word.isalpha() or len(word) > _LONGEST_WORD:
        return 0.0
    if modern := modernised(word, language):
        return min(_DERIVED_ZIPF, listed(modern, language) - 1)
    if language == "ger" and len(word) >= _SHORTEST_COMPOUND and (parts := compound_parts(word)):
        return min(_DERIVED_ZIPF, *(listed(part, language) / len(parts) for part in parts))
    return 0.0
