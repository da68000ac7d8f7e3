"""Whether printed words name a person or a body, as far as punctuation depends on it."""

from __future__ import annotations

import re

from extractor.lexicon.names import is_forename, is_place, is_surname
from extractor.lexicon.words import frequency
from extractor.rules.cue import Cue

BODY = Cue("statements", "body")
HONORIFIC = Cue("statements", "honorific")
PARTICLE = Cue("statements", "particle")
ROLE = Cue("statements", "role")
LINK = Cue("words", "link")

# An inflected German adjective, which waits for its noun.
ADJECTIVE = re.compile(r"(?i)(?:isch|lich|ig|al|är|iv|tsch|ell|end|iert|groß|klein|neu)e[nmrs]?$")

_INITIALS = re.compile(r"(?:[^\W\d]{1,3}\.-?)+")


def is_person(text: str) -> bool:
    """The text is one personal name, perhaps with degrees."""
    name = re.sub(r"\([^)]*\)|[†*\d]", " ", text).split(",")[0]
    words = PARTICLE.without(HONORIFIC.without(name)).split()
    if not 2 <= len(words) <= 4 or BODY.search(name) or ROLE.search(name):
        return False
    if not all(word[0].isupper() for word in words) or any(map(_is_link, words)):
        return False
    return is_given_name(words[0]) and not _INITIALS.fullmatch(words[-1])


def ends_in_person(text: str) -> bool:
    words = text.split()
    return any(is_person(" ".join(words[-length:])) for length in range(2, 6))


def is_given_name(word: str) -> bool:
    return bool(_INITIALS.fullmatch(word)) or is_forename(word.split("-")[0])


def _is_link(word: str) -> bool:
    return not word.endswith(".") and LINK.covers(word)


def leading_genitive(title: str) -> str | None:
    """The personal name in the genitive that opens a title: "Meyers", "Justus Liebig's"."""
    words = title.split()
    for index, word in enumerate(words[:-1][:5]):
        stem = re.sub(r"(?i)['’]s$|(?<=[szx])['’]$|s$", "", word)
        if not word[0].isupper() and not (index and PARTICLE.covers(word)):
            return None
        if stem != word and _is_surname(stem, word, named=index > 0):
            return " ".join(words[: index + 1])
        if not (is_given_name(word) or HONORIFIC.covers(word) or (index and PARTICLE.covers(word))):
            return None
    return None


def _is_surname(stem: str, genitive: str, named: bool) -> bool:
    """`named`: a forename precedes it."""
    if is_forename(genitive) or len(stem) < 3:
        return False
    if named:
        return not is_surname(genitive) or is_surname(stem)
    # "Kinders" or "Works" would be everyday words; a name's genitive is far rarer.
    everyday = genitive.isalpha() and frequency(genitive) > 4.2
    return is_surname(stem) and not everyday and not is_place(stem)
