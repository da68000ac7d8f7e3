"""Names of persons, places and publishers. Tests are blind to case and punctuation."""

from __future__ import annotations

import re
import unicodedata
from functools import cache

from extractor.lexicon import cue_file, cues
from extractor.lexicon.table import DATA

_MARKS = re.compile(r"[^\w\n]+")
_NAME_WORD = re.compile(r"[^\W\d_]+\.?\)?")
_LONGEST_PLACE = 4  # words
_ADJECTIVE_ENDING = re.compile(r"(?<=sche)n\b")  # "der Technischen Universität"


def forenames() -> tuple[str, ...]:
    """Like the three lists below: in proper case, the commonest first."""
    return _names("forenames")


def surnames() -> tuple[str, ...]:
    return _names("surnames")


def places() -> tuple[str, ...]:
    return _names("places")


def publishers() -> tuple[str, ...]:
    return _names("publishers")


def is_forename(word: str) -> bool:
    return _all_listed(word, "forenames")


def is_surname(word: str) -> bool:
    return _all_listed(word, "surnames")


def is_place(name: str) -> bool:
    return fold(name) in _folded("places")


def is_publisher(name: str) -> bool:
    return fold(name) in _folded("publishers")


def listed_form(name: str) -> str | None:
    """The listed place or publisher that differs from `name` in nothing but case."""
    for list_name in ("places", "publishers"):
        form = _folded(list_name).get(fold(name))
        if form and form.upper() == name.upper():
            return form
    return None


def university_places(name: str) -> list[str]:
    """The seats of a university (RDA 2.8.2.1): as its name prints them, else as they are known."""
    name = " ".join(unicodedata.normalize("NFC", name).split())
    words = list(_NAME_WORD.finditer(name))
    known, seats = _known_university(name)
    endings = cues("places", "university_words")
    kinds = [n for n, word in enumerate(words) if _names_university(fold(word[0]), endings)]
    # Before the word for university stand patrons and faculties, and only in English the town.
    first = kinds[0] if kinds else 0
    for part in (words[first:], words[:first]):
        towns = [town for town in _towns(name, part) if f" {fold(town)} " not in known]
        if towns or seats:
            return list(dict.fromkeys(towns or seats))
    return []


def fold(name: str) -> str:
    """A name in lower case, with one space for any run of marks."""
    return _MARKS.sub(" ", unicodedata.normalize("NFKC", name).casefold()).strip()


def _names_university(word: str, endings: tuple[str, ...]) -> bool:
    return any(word == end or (len(end) > 5 and word.endswith(end.casefold())) for end in endings)


def _known_university(name: str) -> tuple[str, list[str]]:
    def plain(text: str) -> str:
        return f" {_ADJECTIVE_ENDING.sub('', fold(text))} "

    printed = plain(name)
    for university, seats in cue_file("places")["seats"].items():
        if plain(university) in printed:
            return plain(university), seats
    return "", []


def _towns(name: str, words: list[re.Match[str]]) -> list[str]:
    """The longest runs of words that are places, from left to right."""
    towns = []
    while words:
        for length in range(min(_LONGEST_PLACE, len(words)), 0, -1):
            town = name[words[0].start() : words[length - 1].end()]
            if town[0].isupper() and is_place(town) and not _is_pair(town):
                if "(" not in town:
                    town = town.rstrip(")")
                towns.append(town if "." in town[:-1] else town.rstrip("."))
                break
        words = words[length:]
    return towns


def _is_pair(name: str) -> bool:
    """Whether a name joins two towns, as in "Duisburg-Essen"."""
    parts = re.split("[-/]", name)
    return len(set(parts)) == 2 and all(map(is_place, parts))


def _all_listed(word: str, list_name: str) -> bool:
    """Double names count if both halves do."""
    listed, name = _folded(list_name), fold(word)
    return name in listed or ("-" in word and all(part in listed for part in name.split(" ")))


@cache
def _names(list_name: str) -> tuple[str, ...]:
    return tuple((DATA / f"{list_name}.txt").read_text(encoding="utf-8").splitlines())


@cache
def _folded(list_name: str) -> dict[str, str]:
    listed = _names(list_name)
    # Folding the whole list at once is several times faster.
    return dict(zip(map(str.strip, fold("\n".join(listed)).split("\n")), listed, strict=True))
