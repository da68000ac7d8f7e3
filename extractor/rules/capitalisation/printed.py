"""Which words of a text owe their case to typography, and so have to be decided."""

from __future__ import annotations

import re
from enum import Enum, auto

from extractor.lexicon import names
from extractor.lexicon.words import frequency, key, usage
from extractor.rules.capitalisation.text import Case, Kind, Word, cue_set, function_words

# Small capitals of these shapes are read as lower case, and some fonts lack capital umlauts.
_LIKE_CAPITALS = set("cosuvwxzäöüßéèàl")
_LONGEST_ACRONYM = 5
_RARE = 3.5  # Zipf frequency


class Style(Enum):
    MEANT = auto()  # the case is the author's
    CAPITALS = auto()
    LONE_CAPITALS = auto()  # one word among mixed case: an acronym, unless it is a common word
    INITIAL = auto()  # its capital may only be due to Title Case or to the start of a line
    LOWER = auto()  # a text wholly in lower case, by design or from a font of small capitals

    @property
    def hides_letters(self) -> bool:
        return self in (Style.CAPITALS, Style.LONE_CAPITALS)


def styles(words: list[Word], language: str, kind: Kind, *, old_print: bool) -> list[Style]:
    # Old prints mean their "GOtt" and "DEr".
    shouted = [in_capitals(w.text) and not (old_print and w.text[2:].islower()) for w in words]
    if all(word.text.islower() for word in words) and not old_print:
        return [Style.LOWER if _lacks_capitals(words, language, kind) else Style.MEANT] * len(words)
    found = [Style.MEANT] * len(words)
    for n, word in enumerate(words):
        if shouted[n] and len(word.text) > 1:
            alone = not _in_run(words, shouted, n, language)
            found[n] = Style.LONE_CAPITALS if alone else Style.CAPITALS
    for n, word in enumerate(words):
        beside = found[max(0, n - 1) : n + 2]
        if shouted[n] and len(word.text) == 1 and (all(shouted) or Style.CAPITALS in beside):
            found[n] = Style.CAPITALS
    if not old_print:
        for n in _open_initials(words, language, kind):
            opens_sentence = n and re.search(r"[?!] ", words[n].before)
            if found[n] is Style.MEANT and _has_initial(words[n], language) and not opens_sentence:
                found[n] = Style.INITIAL
    return found


def is_ordinary(word: str, language: str) -> bool:
    """Whether a word that stands alone in capitals is more likely stressed than an acronym."""
    if len(word) > _LONGEST_ACRONYM:
        return frequency(word) > 0
    if len(word) < 3:
        return word.lower() in function_words(language)
    found = usage(key(word, language), language)
    return bool(found and found.zipf >= (3.0 if len(word) > 3 else 4.5) and found.acronym < -2)


def in_capitals(word: str) -> bool:
    if Case.of(word) is not Case.MIXED:
        return word.replace("ß", "").isupper()
    small = [letter for letter in word if letter.islower()]
    if word.startswith(("Mc", "Mac")) and word[len(small) + 1 :].isupper():
        return len(word) > 5
    misread = set(small) <= _LIKE_CAPITALS and len(small) * 2 <= len(word)
    # "gESCHICHTE", "GEschichte"
    large_initial = word[1:].isupper() or (word[:2].isupper() and word[2:].islower())
    plural = small == ["s"] and word.endswith("s")  # "NGOs"
    if plural and len(word) <= _LONGEST_ACRONYM + 1:
        return False
    return (misread or large_initial) and len(word) > 4 and frequency(word) >= 3


def _has_initial(word: Word, language: str) -> bool:
    """Whether the word has a capital and is more than a letter, as in "vitamin A" or "J. Doe"."""
    if len(word.text) > 1:
        return Case.of(word.text) is Case.CAPITAL
    article = word.text.lower() in function_words(language) and word.after in (" ", "'", "’")
    return word.text.isupper() and article


def _in_run(words: list[Word], shouted: list[bool], n: int, language: str) -> bool:
    """Whether capitals go on beside this word, as they do on a line set in capitals."""
    if all(shouted):
        return True
    start = end = n
    while start and shouted[start - 1]:
        start -= 1
    while end + 1 < len(words) and shouted[end + 1]:
        end += 1
    run = [word.text for word in words[start : end + 1] if len(word.text) > 1]
    if len(run) == 1:
        return end > start and words[start].text.lower() in function_words() and len(run[0]) > 3
    return any(
        len(text) > _LONGEST_ACRONYM
        or text.lower() in function_words(language)
        or (len(text) > 3 and is_ordinary(text, language))
        for text in run
    )


def _lacks_capitals(words: list[Word], language: str, kind: Kind) -> bool:
    if kind is Kind.NAME:  # firms may be lower case on purpose, towns are not
        return names.is_place(" ".join(word.text for word in words))
    return len(words) > 1 and (language == "ger" or kind is Kind.RESPONSIBILITY)


def _open_initials(words: list[Word], language: str, kind: Kind) -> list[int]:
    if kind is Kind.NAME:
        return []
    lowered = [word.text.lower() for word in words]
    if kind is Kind.RESPONSIBILITY:
        # Any other capital may be a name's: Mark Brown, Anna Von Arx.
        roles = cue_set("role_words", language)
        phrase = roles | function_words(language)
        opening = next((n for n, text in enumerate(lowered) if text not in phrase), len(words))
        later = [] if language == "ger" else [n for n, t in enumerate(lowered) if t in roles]
        rare_name = len(words) > 1 and words[1].text.istitle() and frequency(lowered[0]) < _RARE
        return [*([] if rare_name else [0]), *range(opening), *later]
    if _in_title_case(words, language):
        return list(range(len(words)))
    if language == "ger" and _opens_list_of_nouns(words):
        return []
    if language != "ger" and len(words) > 1 and lowered[0] in cue_set("articles", language):
        return [0, 1]  # a habit of publishers: "Le Petit atlas des vins"
    return [0]


def _opens_list_of_nouns(words: list[Word]) -> bool:
    """As in "Fliegen, Käfer und Wanzen": the first item is a noun if the second is."""
    listed = len(words) > 1 and words[0].after in (", ", "/", " - ")
    return listed and Case.of(words[1].text) is Case.CAPITAL


def _in_title_case(words: list[Word], language: str) -> bool:
    if language == "ger":
        inner = [word for word in words[1:] if word.before.isspace()]
        no_lower = not any(word.text.islower() for word in words)
        return no_lower and any(word.text.lower() in function_words("ger") for word in inner)
    lower = raised = 0
    for word in words[1:]:
        text = word.text.lower()
        if text in function_words(language) or len(text) < 3 or word.before == "-":
            continue
        lower += word.text.islower()
        found = usage(key(text, language), language)
        raised += Case.of(word.text) is Case.CAPITAL and bool(found and found.capital < 0)
    return lower == 0 or raised > lower + 1
