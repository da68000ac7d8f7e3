"""Searchable spellings of a title: numbers and signs in words, modern letters (RDA 2.3.6.3)."""

from __future__ import annotations

import re
from typing import Any

from extractor.lexicon import cue_file
from extractor.lexicon.words import frequency

FILING_WORDS = 5  # only the start of a title is worth a variant

_NUMBER = re.compile(r"(\d{1,4})(\.|st|nd|rd|th|e|ème)?(-\D.*|,|:)?")
_ROMAN = re.compile(r"[MDCLXVIJ]+")
_CONSONANT = "[bcdfghjklmnpqrstxzß]"
_VOWEL = "[aeiouäöüæœ]"
_VOWEL_V = rf"v(?={_CONSONANT}|$)|(?<=[qg])v|(?<=^[sct])v"
_LATIN = (
    (rf"{_VOWEL_V}|(?<=[cfhmpt])v", "u"),
    (rf"(?<={_VOWEL})(?<![qg]u)u(?={_VOWEL})|^u(?={_VOWEL})", "v"),
    ("j", "i"),
)
_VERNACULAR = (
    ("^uu|vv", "w"),
    (_VOWEL_V, "u"),
    (r"(?<=[aeio])u(?=[aio])|(?<=[io])u(?=e)", "v"),
    (rf"j(?={_CONSONANT})", "i"),
    ("^i(?=[aeou])", "j"),
)


def in_words(title: str, language: str) -> str:
    words = re.sub(r"(?<=[^\W\d]{3})([+&])(?=[^\W\d]{3})", r" \1 ", title).split()
    for index, word in enumerate(words[:FILING_WORDS]):
        if word.startswith("§") and "-" in "".join(words[index + 1 : index + 2]):
            # A compound stays one: "Paragraph-218-Zeitung".
            sign = _table("signs", language).get(word, word)
            return " ".join([*words[:index], f"{sign}-{words[index + 1]}", *words[index + 2 :]])
        previous = words[index - 1] if index else ""
        if previous not in ("§", _table("signs", language).get("§")):
            words[index] = _word(word, previous, language, last=index == len(words) - 1)
    return " ".join(words)


def modern_letters(title: str, language: str, old_print: bool) -> str:
    """In a modern book, only a title that is plainly in the early spelling is touched."""
    modern = re.sub(r"[^\W\d]+", lambda word: _modern_word(word[0], language), title)
    changed = [a for a, b in zip(title.split(), modern.split(), strict=True) if a != b]
    early = re.search(r"(?i)qv|\b(?:vv|v[nm])[a-z]", title) or (language == "lat" and changed)
    return modern if old_print or early else title


def _table(name: str, language: str) -> Any:
    return cue_file("elements/spelling")[name].get(language, {})


def _word(word: str, previous: str, language: str, last: bool) -> str:
    spelled: str | None = (_table("signs", language) | _table("abbreviations", language)).get(word)
    if spelled:
        return spelled
    match = _NUMBER.fullmatch(word)
    if match is None:
        return re.sub(r"(?<=[^\W\d])@(?=[^\W\d]+$)", "a", word)
    number, ordinal, rest = int(match[1]), match[2], match[3] or ""
    a_year = number > 1300 or word.startswith("0")
    if a_year or not _table("units", language) or (last and previous):
        return word
    cardinal = _cardinal(number, language)
    if not ordinal:
        return (cardinal.removesuffix("s") if (number, language) == (1, "ger") else cardinal) + rest
    return (_ordinal(cardinal, previous, language) or match[1] + ordinal) + rest


def _cardinal(number: int, language: str) -> str:
    units: list[str] = _table("units", language)
    tens: list[str] = _table("tens", language)
    space = "" if language in ("ger", "ita") else " "
    for size, name in ((1000, tens[-1]), (100, tens[-2])):
        if number >= size:
            count, rest = divmod(number, size)
            head = (units[count] + space if count > 1 or language == "eng" else "") + name
            joint = " and " if language == "eng" and rest < 100 else space
            return head + (joint + _cardinal(rest, language) if rest else "")
    if number < 20:
        return units[number]
    ten, unit = tens[number // 10 - 2], number % 10
    if language == "fre" and number // 10 in (7, 9):
        unit += 10
    if not unit:
        return ten
    if language == "ger":
        return f"{units[unit].removesuffix('s') if unit == 1 else units[unit]}und{ten}"
    if language == "ita":
        return (ten[:-1] if unit in (1, 8) else ten) + units[unit]
    joint = " et " if language == "fre" and unit in (1, 11) and number < 80 else "-"
    return ten + joint + units[unit]


def _ordinal(cardinal: str, previous: str, language: str) -> str | None:
    endings: dict[str, str] = _table("ordinals", language)
    ending = next((ending for ending in endings if cardinal.endswith(ending)), None)
    if ending is None:
        return None
    word = cardinal.removesuffix(ending) + endings[ending]
    if language == "ger" and previous.lower() in _table("ordinal_endings", "en"):
        return word + "n"
    return word


def _modern_word(word: str, language: str) -> str:
    if _ROMAN.fullmatch(word) or (word.isupper() and len(word) < 5):
        return word
    modern = word.lower()
    for pattern, letter in _LATIN if language == "lat" else _VERNACULAR:
        changed = re.sub(pattern, letter, modern)
        # Outside Latin the same letters also occur in modern words: "Frauen", "livre".
        if language == "lat" or frequency(changed, language) >= frequency(modern, language):
            modern = changed
    if modern == word.lower():
        return word
    return modern.capitalize() if word[0].isupper() else modern
