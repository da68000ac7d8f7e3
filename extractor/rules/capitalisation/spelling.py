"""The letters that capitals hide: ß, and French and Italian accents."""

from __future__ import annotations

import re
from itertools import combinations, product

from extractor.lexicon.words import compound_parts, key, likelihood, listed
from extractor.rules.capitalisation.text import cue_set

_ACCENTS = {
    "fre": {"e": "éèê", "a": "âà", "i": "îï", "o": "ô", "u": "ûù", "c": "ç"},
    "ita": {"e": "èé", "a": "à", "i": "ì", "o": "ò", "u": "ù"},
}
_MOST_ACCENTS = 3
_LONGEST_ACCENTED = 22
_CLEAR_LEAD = 0.5  # in Zipf units, of one spelling over the next
_DIPHTHONG_SS = re.compile(r"(?<=ei|eu|äu|ie)ss(?=e|ig|lich|ung|$)")


def with_sharp_s(word: str) -> tuple[str, bool]:
    """A lower-case German word with ß where today's spelling has it, and whether that is clear."""
    pieces = re.split("ss(?!ss)", word, maxsplit=4)
    if len(pieces) == 1:
        return word, True
    spellings = [
        "".join(a + b for a, b in zip(pieces, (*joints, ""), strict=True))
        for joints in product(("ss", "ß"), repeat=len(pieces) - 1)
    ]
    if "sss" in word:  # Maßstab, but Schlussstein
        spellings.append(word.replace("sss", "ßs"))
    best, second, *_ = sorted(dict.fromkeys(spellings), key=_german_score, reverse=True)
    if _german_score(best) == _german_score(second):
        return _DIPHTHONG_SS.sub("ß", word), not _DIPHTHONG_SS.search(word)
    clear = _german_score(best) - _german_score(second) >= _CLEAR_LEAD
    # Word counts include text from before the reform of 1996.
    reformed = re.sub("|".join(cue_set("unreformed")), lambda m: m[0].replace("ß", "ss"), best)
    return reformed, clear or reformed != best


def _german_score(word: str) -> float:
    if zipf := listed(key(word, "ger"), "ger"):
        return zipf
    parts = compound_parts(word)
    return likelihood(parts) - 9 if parts else -99


def with_accents(word: str, language: str, *, initial_only: bool) -> tuple[str, bool]:
    """A lower-case French or Italian word with its likeliest accents, and whether that is clear."""
    accents = _ACCENTS[language]
    places = [n for n, letter in enumerate(word) if letter in accents]
    if language == "ita":
        places = [n for n in places if n == len(word) - 1]
    if initial_only:
        places = [n for n in places if n == 0]
    if len(word) > _LONGEST_ACCENTED:
        return word, True
    zipfs = {}
    for count in range(_MOST_ACCENTS + 1):
        for chosen in combinations(places, count):
            for marked in product(*(accents[word[n]] for n in chosen)):
                letters = dict(zip(chosen, marked, strict=True))
                form = "".join(letters.get(n, letter) for n, letter in enumerate(word))
                zipfs[form] = listed(key(form, language), language)
    # Titles have few finite verbs: "traité" and "publié" rather than "traite" and "publie".
    if preferred := cue_set("accented", language) & zipfs.keys():
        return min(preferred), True
    best, *others = sorted(zipfs, key=zipfs.__getitem__, reverse=True)
    clear = not others or not zipfs[best] or zipfs[best] - zipfs[others[0]] >= _CLEAR_LEAD
    return best, clear
