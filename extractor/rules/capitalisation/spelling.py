"""The letters that capitals hide: ß, and French and Italian accents."""

from __future__ import annotations

import re
import unicodedata
from itertools import combinations, product

from extractor.lexicon import cues
from extractor.lexicon.words import compound_parts, key, likelihood, listed, usage
from extractor.rules.capitalisation.text import cue_set

_ACCENTS = {
    "fre": {"e": "éèê", "a": "âà", "i": "îï", "o": "ô", "u": "ûù", "c": "ç"},
    "ita": {"e": "èé", "a": "à", "i": "ì", "o": "ò", "u": "ù"},
}
_APOSTROPHE_FOR_ACCENT = re.compile(r"\b(\w*[AEIOU])['’](?!\w)")
_MOST_ACCENTS = 3
_LONGEST_ACCENTED = 22
_CLEAR_LEAD = 0.5  # in Zipf units, of one spelling over the next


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
        guess = _replace_in("sharp_stems", word, "ss", "ß")
        return guess, guess == word
    clear = _german_score(best) - _german_score(second) >= _CLEAR_LEAD
    # Word counts include text from before the reform of 1996.
    reformed = _replace_in("unreformed", best, "ß", "ss")
    return reformed, clear or reformed != best


def _replace_in(patterns: str, word: str, old: str, new: str) -> str:
    return re.sub(
        "|".join(cues("capitalisation", patterns)), lambda m: m[0].replace(old, new), word
    )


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
    # Careless text drops accents, and makes none up.
    if len(word) > 3 and (plain := usage(key(word, language), language)) and not plain.entered:
        zipfs[word] -= _CLEAR_LEAD
    zipfs = {form: zipf for form, zipf in zipfs.items() if zipf or form == word}
    best, *others = sorted(zipfs, key=zipfs.__getitem__, reverse=True)
    clear = not others or not zipfs[best] or zipfs[best] - zipfs[others[0]] >= _CLEAR_LEAD
    return best, clear


def with_final_accents(text: str) -> str:
    """In Italian capitals CITTA' is CITTÀ, but DE' and PO' are shortened words."""

    def accented(found: re.Match[str]) -> str:
        forms = [unicodedata.normalize("NFC", found[1] + mark) for mark in "\u0300\u0301"]
        best = max(forms, key=lambda form: listed(form.lower(), "ita"))
        shortened = found[1].lower() in cue_set("shortened", "ita")
        return best if not shortened and listed(best.lower(), "ita") >= 2.5 else found[0]

    return _APOSTROPHE_FOR_ACCENT.sub(accented, text)
