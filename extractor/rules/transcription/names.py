"""Whether printed words name a person or a body, as far as punctuation depends on it."""

from __future__ import annotations

import re
from itertools import pairwise

from extractor.lexicon.names import is_forename, is_place, is_surname
from extractor.lexicon.words import frequency
from extractor.rules.cue import Cue

BODY = Cue("statements", "body")
HONORIFIC = Cue("statements", "honorific")
INTRODUCTION = Cue("titles", "introduction")
LINK = Cue("words", "link")
PARTICLE = Cue("statements", "particle")
PERFORMS = Cue("titles", "performs")
ROLE = Cue("statements", "role")

# An inflected German adjective, which waits for its noun.
ADJECTIVE = re.compile(r"(?i)(?:isch|lich|ig|al|är|iv|tsch|ell|end|iert|groß|klein|neu)e[nmrs]?$")

RARE = 4.0  # Zipf frequency below which a word is no everyday one

_NUMERAL = re.compile(r"[IVXL]+|\d+")
_INITIALS = re.compile(r"(?:[^\W\d]{1,3}\.-?)+")


def is_person(text: str) -> bool:
    """The text is one personal name with a known forename or initials, perhaps with degrees."""
    words = _name_words(text)
    return bool(words) and is_given_name(words[0])


def is_name(text: str) -> bool:
    """As `is_person`, but the forename need not be known if the words are no everyday ones."""
    words = _name_words(text)
    if not words or is_given_name(words[0]):
        return bool(words)
    return len(words) < 4 and all(frequency(w) < RARE or is_surname(w) for w in words)


def _name_words(text: str) -> list[str]:
    name = re.sub(r"\([^)]*\)|[†*\d]", " ", text).split(",")[0]
    words = PARTICLE.without(HONORIFIC.without(name)).split()
    if not 2 <= len(words) <= 4 or BODY.search(name) or ROLE.search(name):
        return []
    capitalised = all(word[0].isupper() and not _is_link(word) for word in words)
    return words if capitalised and not _INITIALS.fullmatch(words[-1]) else []


def ends_in_person(text: str) -> bool:
    words = text.split()
    return any(is_person(" ".join(words[-length:])) for length in range(2, 6))


def is_given_name(word: str) -> bool:
    return bool(_INITIALS.fullmatch(word)) or is_forename(word.split("-")[0])


def _is_link(word: str) -> bool:
    return not word.endswith(".") and LINK.covers(word)


def with_surnames_in_case(statement: str) -> str:
    """A word in capitals after a forename or initials is a surname and no acronym."""
    words = statement.split(" ")
    for index, (before, word) in enumerate(pairwise(words), 1):
        name = word.rstrip(",;.)")
        shouted = name.isupper() and len(name) > 3 and name.replace("-", "").isalpha()
        rare = before.istitle() and before.isalpha() and frequency(before) < RARE
        given = is_given_name(before) or (rare and len(name) > 5 and not BODY.search(statement))
        forename = before[:1].isupper() and given and not HONORIFIC.covers(before)
        if shouted and forename and re.search("[AEIOUYÄÖÜÉ]", name) and not BODY.search(name):
            words[index] = word.title()
    return " ".join(words)


def performs(text: str) -> bool:
    """ "A liest" or "A liest B", which the title of the work may follow."""
    verb = PERFORMS.search(text)
    if not (verb and is_name(text[: verb.start()])):
        return False
    author = text[verb.end() :].strip()
    return not author or is_name(author)


def introduction_ends(line: str) -> bool:
    """It ends in "presents" after a name; not in "past and present"."""
    verb = INTRODUCTION.closes(line)
    before = line[: verb.start()].split() if verb else []
    return bool(before) and not LINK.covers(before[-1]) and not before[-1].islower()


def leading_genitive(title: str) -> str | None:
    """The personal name in the genitive that opens a title: "Meyers", "Justus Liebig's"."""
    words = title.split()
    for index, word in enumerate(words[:-1][:5]):
        stem = re.sub(r"(?i)['’]s$|(?<=[szx])['’]$|s$", "", word)
        if not word[0].isupper() and not (index and PARTICLE.covers(word)):
            return None
        following, rest = words[index + 1], " ".join(words[index + 1 :])
        if stem != word and _is_surname(stem, word, following, named=index > 0):
            owned = following[0].isalnum() and not (_is_link(following) or _NUMERAL.fullmatch(rest))
            return " ".join(words[: index + 1]) if owned else None
        if not (is_given_name(word) or HONORIFIC.covers(word) or (index and PARTICLE.covers(word))):
            return None
    return None


def _is_surname(stem: str, genitive: str, following: str, named: bool) -> bool:
    """`named`: a forename precedes it."""
    if (
        (genitive.isalpha() and is_forename(genitive))
        or len(stem) < 3
        or (is_place(stem) and not is_surname(stem))
    ):
        return False
    if not genitive[-2:].isalpha():
        return named or is_surname(stem) or is_forename(stem) or frequency(stem) < RARE
    # Without an apostrophe it is German, and could as well be a plural or a name of its own.
    if _is_foreign(genitive) and (_is_foreign(following) or not is_surname(stem)):
        return False
    if frequency(genitive) >= RARE or frequency(genitive) > frequency(stem):
        return False
    if named:
        return frequency(stem) > 0 or not is_surname(genitive)
    inflected = (frequency(stem + ending, "ger") > 0 for ending in "nr")
    if stem.endswith("e") and (all if is_surname(stem) else any)(inflected):
        return False  # an adjective: "Kurzes Lehrbuch"
    plain = stem.isalpha() and genitive.istitle() and not ADJECTIVE.search(genitive)
    unlisted = plain and stem[-1] not in "aious" and frequency(stem) > 0
    return is_surname(stem) or (unlisted and not is_surname(genitive))


def _is_foreign(word: str) -> bool:
    return max(frequency(word, code) for code in ("eng", "fre")) > frequency(word, "ger")
