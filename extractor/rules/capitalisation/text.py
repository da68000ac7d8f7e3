"""A text as words with the marks between them."""

from __future__ import annotations

import re
from dataclasses import dataclass
from enum import Enum, IntEnum, auto
from functools import cache

from extractor.lexicon import cues

ADDRESS = re.compile(r"(?<!\S)\S*(?:\w@[\w-]+\.|www\.|://)\S*", re.IGNORECASE)
_WORD = re.compile(r"((?:[^\W\d_²³¹ºª][\u0300-\u036f]*)+)")
_ADJECTIVE_ENDING = re.compile(r"(?<=\w{3})e[mnrs]?$")


class Kind(Enum):
    """What a text is, as far as that bears on its case."""

    TITLE = auto()  # starts with a capital
    CONTINUATION = auto()  # other title information: starts as it would mid-sentence
    RESPONSIBILITY = auto()  # the same, and consists largely of names
    NAME = auto()  # of a place, publisher or body
    DESIGNATION = auto()  # an edition or numbering: starts with a capital

    @property
    def starts_with_capital(self) -> bool:
        return self in (Kind.TITLE, Kind.DESIGNATION)

    @property
    def names_agents(self) -> bool:
        return self in (Kind.RESPONSIBILITY, Kind.NAME)


class Case(IntEnum):
    LOWER = 0
    CAPITAL = 1
    UPPER = 2
    MIXED = 3

    @classmethod
    def of(cls, word: str) -> Case:
        if word == word.lower():
            return cls.LOWER
        if word[1:] == word[1:].lower():
            return cls.CAPITAL
        return cls.UPPER if word.replace("ß", "").isupper() else cls.MIXED


@dataclass(frozen=True)
class Word:
    text: str
    before: str  # spaces, marks and digits back to the previous word
    after: str

    @property
    def opens_text(self) -> bool:
        """For a first word: false after a number or an omission, as in "2., neue Auflage"."""
        return not re.search(r"\d|\.\.\.|…", self.before)


def split(text: str) -> list[Word]:
    pieces = _WORD.split(text)
    return [Word(pieces[n], pieces[n - 1], pieces[n + 1]) for n in range(1, len(pieces), 2)]


def join(words: list[Word], forms: list[str]) -> str:
    """The text again, with other forms for its words."""
    rest = (form + word.after for word, form in zip(words, forms, strict=True))
    return words[0].before + "".join(rest)


def capitalised(word: str) -> str:
    return word[:1].title() + word[1:]


def stem(word: str) -> str:
    """The same string for all cases and all inflections of a German adjective."""
    return _ADJECTIVE_ENDING.sub("", word.casefold())


@cache
def function_words(language: str | None = None) -> frozenset[str]:
    return frozenset(cues("lexicon", "function_words", language))


@cache
def cue_set(name: str, language: str | None = None) -> frozenset[str]:
    return frozenset(cues("capitalisation", name, language))
