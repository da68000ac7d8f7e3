"""The language of a text as short as a title (RDA 6.11)."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter

from extractor.lexicon import LANGUAGES, cue_file
from extractor.lexicon.table import shipped
from extractor.lexicon.words import ZIPF_STEPS, frequency, usage

_WORD = re.compile(r"[^\W\d_][^\W\d_\u0364]*(?:\u0364[^\W\d_]*)*")
_MOST_WORDS = 300
# Scores are sums of Zipf frequencies, so a head start of 1 makes a language ten times likelier.
_HEAD_START = {"ger": 2.5, "eng": 2.0, "fre": 1.2, "ita": 1.0, "lat": 1.0}
_STATED = 2.5
_UNLISTED = 0.5
_UNLISTED_ELSEWHERE = 1.0  # the other languages' lists are short, so absence says less
_LARGEST_LEAD = 3.5  # of one language over another through a single word
_NAME_WEIGHT = 0.4
_TEMPER = 1.5  # the words of one text are no independent witnesses
_SCRIPT_TELLS = 0.8  # several languages share a script
_SUREST = 0.98
_SCRIPTS = {
    "GREEK": "gre",
    "CYRILLIC": "rus",
    "HEBREW": "heb",
    "ARABIC": "ara",
    "HANGUL": "kor",
    "HIRAGANA": "jpn",
    "KATAKANA": "jpn",
    "CJK": "chi",
}
# Letters by which a language differs from the commonest one in its script.
_OWN_LETTERS = {
    "rus": {"ukr": "іїєґ", "srp": "ђћџљњј"},
    "ara": {"per": "پچژگ"},
}


def identify(text: str) -> str | None:
    """The ISO 639-2/B code of the text's language, or None if nothing shows it."""
    if language := _by_script(text):
        return language
    found = _scores(text, (*LANGUAGES, *cue_file("lexicon")["other_languages"]))
    return max(found, key=found.__getitem__) if found else None


def likelihood(text: str, language: str) -> float:
    """How likely the text is in this language rather than in any other."""
    if script := _by_script(text):
        return _SCRIPT_TELLS if script == language else 0.0
    found = _scores(text, (*LANGUAGES, *cue_file("lexicon")["other_languages"]))
    if language not in found:
        return 0.0
    best = max(found.values())
    odds = {each: 10 ** ((score - best) / _TEMPER) for each, score in found.items()}
    return min(float(odds[language] / sum(odds.values())), _SUREST)


def of_part(text: str, language: str | None, *, mostly_names: bool = False) -> str:
    """The language of one element: the publication's `language`, unless another is plain.

    Foreign names would mislead, so text that is `mostly_names` only moves within `LANGUAGES`.
    """
    candidates: tuple[str, ...] = LANGUAGES
    if not mostly_names:
        candidates += tuple(cue_file("lexicon")["other_languages"])
    if language and language not in candidates:
        candidates += (language,)
    found = _scores(text, candidates)
    if language in found:
        found[language] += _STATED
    return max(found, key=found.__getitem__) if found else language or "ger"


def is_common(word: str, language: str) -> bool:
    """Whether a lower-case word belongs to a language outside `LANGUAGES`, and is no name."""
    zipfs = {each: _zipf(word, each) for each in (language, "eng")}
    return zipfs[language] > _UNLISTED_ELSEWHERE and not _is_name(word, zipfs)


def _scores(text: str, languages: tuple[str, ...]) -> dict[str, float]:
    """How well each language explains the words, in powers of ten; empty if none knows any."""
    totals: dict[str, float] = {}
    for word in _WORD.findall(unicodedata.normalize("NFC", text))[:_MOST_WORDS]:
        zipfs = {language: _zipf(word.lower(), language) for language in languages}
        best = max(zipfs.values())
        if best <= _UNLISTED_ELSEWHERE:
            continue
        weight = _NAME_WEIGHT if len(word) == 1 or _is_name(word.lower(), zipfs) else 1.0
        for language, zipf in zipfs.items():
            start = totals.get(language, _HEAD_START.get(language, 0.0))
            totals[language] = start + weight * max(zipf, best - _LARGEST_LEAD)
    return totals


def _zipf(word: str, language: str) -> float:
    if language in LANGUAGES:
        return frequency(word, language) or _UNLISTED
    row = shipped("words-other").get(f"{language} {word}")
    return row[0] / ZIPF_STEPS if row else _UNLISTED_ELSEWHERE


def _is_name(word: str, zipfs: dict[str, float]) -> bool:
    """A name is capitalised in English, and no language has it far more often."""
    english = usage(word, "eng")
    return bool(english and english.capital > 1 and max(zipfs.values()) < english.zipf + 1.5)


def _by_script(text: str) -> str | None:
    letters = [c for c in text[: 10 * _MOST_WORDS].lower() if c.isalpha()]
    counts = Counter(_SCRIPTS.get(unicodedata.name(c, "").split(" ")[0]) for c in letters)
    if not counts or counts[None] * 2 >= len(letters):
        return None
    if counts["jpn"]:
        return "jpn"
    language = max(_SCRIPTS.values(), key=counts.__getitem__)
    variants = _OWN_LETTERS.get(language, {})
    return next((code for code, own in variants.items() if set(own) & set(letters)), language)
