"""When two words, or a word and several, are forms of the same (RDA 2.3.2.13.2 a)."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cache, lru_cache

from rapidfuzz.distance import OSA

from extractor.lexicon import cue_file, cues
from extractor.lexicon.names import is_place
from extractor.lexicon.words import frequency, usage
from extractor.rules.agents.vocabulary import is_state
from extractor.rules.numbering.numbers import fold, number_word, roman_value
from extractor.rules.serials.words import Word, keys

# Historical, reformed, British and American spellings fall together under these.
_SPELLINGS = tuple(
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        ("ph", "f"), ("th|dt", "t"), ("y|ie(?=[^s])", "i"), ("our", "or"), ("ogue", "og"),
        ("(?<=[tb])re(?=s?$)", "er"), ("(?<=en)ce", "se"), ("(?<=[iy])z(?=[aei])", "s"),
        ("ti(?=[ae]l)", "zi"), ("ck|tz|z|c(?!h)", "k"), ("v", "u"), ("j", "i"),
        (r"([^aeiou])\1+", r"\1"),
    )
)  # fmt: skip
_INFLECTIONS = (
    "", "e", "en", "em", "es", "n", "s", "x", "nen", "a", "i", "o", "um", "us", "is", "ae",
)  # fmt: skip
_ADJECTIVE = re.compile(
    r"(.{3,}?)(?:isch|lich|sch|ell|al|ar|ical|ic|ial|ique|ico|ica|ale|elle|ary)"
)
_NAME_ADJECTIVE = re.compile(r"(.{3,}?)(?:i?an[oa]?|n|ese|ish|i|ien(?:ne)?|[ao]ise?|ain)")
_TOWN_ADJECTIVE = re.compile(r"(.{3,}?)(?:e?r|ner|aner)")
_NOUN_ENDINGS = (
    "", "e", "en", "n", "ie", "ik", "y", "a", "ia", "ien", "ic", "ics", "istry", "ique", "land",
    "um", "o", "ion", "us",
)  # fmt: skip
_LINKS = "(?:s|es|n|en|e)?"  # between the parts of a German compound
_SHORTEST_STEM = 3
_LONGEST_ACRONYM = 8


def same_word(one: Word, other: Word) -> bool:
    if one.key == other.key or _listed_together(one.key, other.key):
        return True
    if _abbreviates(one, other) or _abbreviates(other, one):
        return True
    if one.linking or other.linking:
        return _value(one) is not None and _value(one) == _value(other)
    if _value(one) is not None or _value(other) is not None:
        return _value(one) == _value(other)
    if _stems(one.text) & _stems(other.text):
        return True
    return _derives(one, other) or _derives(other, one) or _is_misprint(one, other)


def same_phrase(one: Word, several: Sequence[Word]) -> bool:
    """A compound and its parts, an acronym and its full form, or a number and its words."""
    if one.linking:
        return False
    whole = not several[0].linking and not several[-1].linking
    if one.acronym and whole and len(one.key) <= _LONGEST_ACRONYM and _spells(one.key, several):
        return True
    if one.key[0].isdigit():
        spelled = number_word(" ".join(word.text for word in several))
        return spelled is not None and spelled.value == _value(one)
    if _spelling(one.key)[:2] != _spelling("".join(word.key for word in several))[:2]:
        return False
    parts = (re.escape(_spelling(word.key.removesuffix("s"))) for word in several[:-1])
    ends = "|".join(map(re.escape, _stems(several[-1].text)))
    compound = f"{_LINKS.join(parts)}{_LINKS}(?:{ends})"
    return any(re.fullmatch(compound, stem) for stem in _stems(one.text))


def _spells(letters: str, words: Sequence[Word]) -> bool:
    """Each main word gives its initial and perhaps more: BGB, Bürgerliches Gesetzbuch."""
    if not words:
        return not letters
    if words[0].linking and _spells(letters, words[1:]):
        return True
    return any(
        _is_contraction(letters[:length], words[0].key) and _spells(letters[length:], words[1:])
        for length in range(1, min(len(letters), 4) + 1)
    )


def _is_contraction(short: str, full: str) -> bool:
    letters = iter(full)
    return short[:1] == full[:1] and all(letter in letters for letter in short)


def _abbreviates(short: Word, full: Word) -> bool:
    if len(short.key) >= len(full.key) or not short.key.isalpha():
        return False
    if short.acronym:
        return (
            len(short.key) > 2 and len(full.key) > 3 * len(short.key) and _spells(short.key, [full])
        )
    # A stop after both words ends a common title; it abbreviates neither.
    ends_title = (
        short.after[:1] == full.after[:1] == "."
        and frequency(short.text) > 4
        and len(short.key) > 4
    )
    return short.is_cut and not ends_title and _is_contraction(short.key, full.key)


def _value(word: Word) -> int | None:
    if digits := re.fullmatch(r"(\d{1,18})(?:st|nd|rd|th|e|er|re|eme|te[nrs]?|o|a)?", word.key):
        return int(digits[1])
    if roman := re.fullmatch(r"(?!Le?$)([IVXL]+)(?:e|er|ème|th)?", word.text):
        return roman_value(roman[1])
    spelled = number_word(word.text) if word.key not in ("ander", "andere", "anderen") else None
    return spelled.value if spelled else None


@lru_cache(maxsize=4096)
def _spelling(key: str) -> str:
    for pattern, replacement in _SPELLINGS:
        key = pattern.sub(replacement, key)
    return key


@lru_cache(maxsize=4096)
def _bare_stems(text: str) -> frozenset[str]:
    """The word without each ending that may be an inflection."""
    key = re.sub(r"[.' *]", "", fold(text)).replace("@", "a").replace("æ", "ae").replace("œ", "oe")
    forms = {key, re.sub("([aou])e", r"\1", key), re.sub("[ao]e", "e", key)}
    forms |= {
        re.sub("ies$", "y", key),
        re.sub("aux$", "al", key),
        re.sub("(?<=[cg])h[ei]$", "a", key),
    }
    if _er_inflects(text.lower(), key):
        forms |= {re.sub("ern?$", "", form) for form in forms}
    stems = {form.removesuffix(ending) for form in forms for ending in _INFLECTIONS}
    return frozenset({stem for stem in stems if len(stem) >= _SHORTEST_STEM} | {key})


def _stems(text: str) -> set[str]:
    return {_spelling(stem) for stem in _bare_stems(text)}


def _er_inflects(word: str, key: str) -> bool:
    stem = re.sub("ern?$", "", key)
    if stem == key:
        return False
    if stem.endswith((*keys("plural_in_er"), "isch", "lich", "end", "ig", "al", "ell", "iv")):
        return True
    german = usage(word, "ger")
    return bool(german and german.capital < 0.5 and frequency(word[:-1] + "s", "ger") > 2)


def _derives(adjective: Word, noun: Word) -> bool:
    nouns = {stem.removesuffix(end) for stem in _bare_stems(noun.text) for end in _NOUN_ENDINGS}
    nouns = {_spelling(stem) for stem in nouns if len(stem) >= _SHORTEST_STEM}
    names = {noun.text, re.sub("'?s$", "", noun.text)}
    patterns = [_ADJECTIVE]
    if any(is_place(name) or is_state(name) for name in names):
        patterns += [_TOWN_ADJECTIVE, _NAME_ADJECTIVE]
    elif any(map(_is_english_name, names)):
        patterns += [_NAME_ADJECTIVE]
    matches = (
        pattern.fullmatch(stem) for pattern in patterns for stem in _bare_stems(adjective.text)
    )
    return any(match and _spelling(match[1]) in nouns for match in matches)


def _is_english_name(text: str) -> bool:
    use = usage(text.lower(), "eng")
    return bool(use and use.capital > 1 and use.zipf > 3)


def _is_misprint(one: Word, other: Word) -> bool:
    """One slip turns a word into none, as OCR does."""
    if min(len(one.key), len(other.key)) < 5 or OSA.distance(one.key, other.key) > 1:
        return False
    return not (frequency(one.text) and frequency(other.text))


def _listed_together(one: str, other: str) -> bool:
    def groups(key: str) -> set[int]:
        forms = {key, re.sub("(?<=..)(?:e[mnrs]?|s)$", "", key), key.removesuffix("s")}
        return {number for form in forms for number in _groups().get(form, ())}

    return bool(groups(one) & groups(other))


@cache
def _groups() -> dict[str, list[int]]:
    """The lists of irregular forms, and each state with its adjectives, by their members."""
    lists = [entry.split() for entry in cues("title_changes", "same_word")]
    for name, forms in cue_file("elements/bodies")["jurisdiction"].items():
        lists.append([name, *(form for form in forms if form[0].islower())])
        lists.append([form for form in forms if form[0].isupper() or not form.endswith("isch")])
    groups: dict[str, list[int]] = {}
    for number, forms in enumerate(lists):
        for form in forms:
            groups.setdefault(fold(form), []).append(number)
    return groups
