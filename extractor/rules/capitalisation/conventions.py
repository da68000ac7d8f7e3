"""Words whose case is fixed: numerals, endings, abbreviations, and well-known names."""

from __future__ import annotations

import re
from collections import defaultdict
from functools import cache

from extractor.lexicon import cues
from extractor.lexicon.table import DATA
from extractor.rules.capitalisation.text import (
    ADDRESS,
    Case,
    Kind,
    Word,
    capitalised,
    cue_set,
    function_words,
    split,
    stem,
)

MIXED_FORMS = "mixed-case.txt"
_LONGEST_CODE = 2
_ROMAN = re.compile(r"(?=.)m{0,3}(cm|cd|d?c{0,4})(xc|xl|l?x{0,4})(ix|iv|v?i{0,4})")
_FRENCH_CENTURY = re.compile(r"([xvi]{2,}|[xv])(e|me|ème|eme)|(i)(er)")


def fixed_forms(words: list[Word], language: str, kind: Kind) -> dict[int, str]:
    """The forms that convention gives some of these lower-case words, by position."""
    forms = {}
    for n in range(len(words)):
        if form := _single(words, n, language, kind):
            forms[n] = form
    taken = 0
    for n, word in enumerate(words):
        for phrase in _phrases(language).get(stem(word.text), ()):
            if n >= taken and _matches(phrase, words[n : n + len(phrase)]):
                taken = n + len(phrase)
                for at, model in enumerate(phrase, n):
                    forms[at] = _like(model.text, words[at].text)
    return forms | _addresses(words)


def _is_roman(word: str, language: str) -> bool:
    return bool(_ROMAN.fullmatch(word)) and word not in cue_set("not_numerals", language)


def _single(words: list[Word], n: int, language: str, kind: Kind) -> str | None:
    word, text = words[n], words[n].text
    if word.before[-1:].isdigit() and text in cue_set("number_endings", language):
        return text
    if n and word.before in ("'", "’") and text in cue_set("clitics", language):
        return text
    if n and word.before in (":", "*", "_", "/", "(", "/-") and text in cue_set("gender_endings"):
        return text
    if len(text) <= _LONGEST_CODE and _touches_digit(word) and text not in cue_set("no_codes"):
        return text.upper()
    if _is_roman(text, language) and (len(text) > 1 or (text, language) == ("i", "eng")):
        return text.upper()
    if language == "fre" and (century := _FRENCH_CENTURY.fullmatch(text)) and text != "vie":
        numeral = century[1] or century[3]
        return numeral.upper() + text[len(numeral) :]
    if (text, language) == ("a", "eng") and not _could_be_article(words, n):
        return "A"
    if text.startswith("mc") and len(text) > 4:
        return "Mc" + capitalised(text[2:])
    if kind.names_agents and len(text) == 1 and word.after.startswith("."):
        return None if text in cue_set("abbreviated_words", language) else text.upper()
    if n and kind.names_agents and _links_words(word, language):
        return text
    return _mixed_forms().get(text)


def _could_be_article(words: list[Word], n: int) -> bool:
    """Not in "vitamin A and the eye" or "series A, physics"."""
    following = words[n + 1].text if n + 1 < len(words) else "and"
    return words[n].after[:1] in (" ", ".", "-") and following not in ("and", "or", "of", "in")


def _touches_digit(word: Word) -> bool:
    """As in "CO2", "3D" and "B2B"."""
    return word.before[-1:].isdigit() or word.after[:1].isdigit()


def _links_words(word: Word, language: str) -> bool:
    """Whether this is a conjunction or preposition inside a statement or name."""
    return word.before.isspace() and word.text in cue_set("linking_words", language)


def _addresses(words: list[Word]) -> dict[int, str]:
    text, starts = words[0].before, []
    for word in words:
        starts.append(len(text))
        text += word.text + word.after
    spans = [range(*found.span()) for found in ADDRESS.finditer(text)]
    return {n: words[n].text for n, at in enumerate(starts) if any(at in span for span in spans)}


def _matches(phrase: list[Word], words: list[Word]) -> bool:
    return len(phrase) == len(words) and all(
        stem(model.text) == stem(word.text)
        and (model.text.lower() not in function_words() or model.text.lower() == word.text)
        and (n == len(phrase) - 1 or _marks(model.after) == _marks(word.after))
        for n, (model, word) in enumerate(zip(phrase, words, strict=True))
    )


def _marks(gap: str) -> str:
    return gap.replace("’", "'").strip(" -")


def _like(model: str, word: str) -> str:
    if model.lower() == word:
        return model
    return word if Case.of(model) is Case.LOWER else capitalised(word)


@cache
def _phrases(language: str) -> dict[str, list[list[Word]]]:
    """By first word, the longest first."""
    index = defaultdict(list)
    for phrase in sorted(map(split, cues("capitalisation", "forms", language)), key=len)[::-1]:
        index[stem(phrase[0].text)].append(phrase)
    return dict(index)


@cache
def _mixed_forms() -> dict[str, str]:
    return {form.lower(): form for form in (DATA / MIXED_FORMS).read_text("utf-8").split()}
