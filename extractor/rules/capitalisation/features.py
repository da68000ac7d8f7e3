"""What the model sees of a word. None of it depends on the printed case.

After any change here the model must be trained again (scripts/build_lexicon.py).
"""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from functools import lru_cache

from extractor.lexicon import LANGUAGES, names
from extractor.lexicon.words import Entered, Usage, compound_parts, key, modernised, usage
from extractor.rules.capitalisation.text import Kind, Word, cue_set, function_words, stem

# How often catalogue records had lower case, a capital and all capitals under one of `patterns`.
Tally = Callable[[str], Sequence[int] | None]

_UNKNOWN = Usage(0.0, 0.25, -4.5, 0, 0)
_ENDINGS = ("e", "en", "er", "es", "em", "s", "t")
_NEIGHBOUR = 13  # so many leading figures of `_describe` are also shown to the words around it
_NOBODY = (-20.0,) * _NEIGHBOUR
# From the closest tie between two words to the loosest; the first that matches counts.
_GAPS = tuple(
    re.compile(pattern)
    for pattern in (
        r"^$",
        r"^['’]$",
        r"^-$",
        r"^\s+$",
        r"^-,?\s+$",
        r"\s-$",
        r"^\.-?$",
        r"\d$",
        r"\d-$",
        r"\d\.\s*$",
        r"\d\s*$",
        r"[&+/]\s*$",
        r",\s*$",
        r"[(\[]$",
        r"[\"„“»«‚‘']$",
        r"[-–—]\s+$",
        r";\s*$",
        r":\s*$",
        r"\.\.\.|…",
        r"\.\s*$",
        r"[!?]",
        r"",
    )
)


def describe(words: list[Word], language: str, kind: Kind, rda: bool = True) -> list[list[float]]:
    """For each word, what the word lists say of it and of two neighbours on either side."""
    own = [_describe(word.text.lower(), language) for word in words]
    near = [_NOBODY, _NOBODY, *(figures[:_NEIGHBOUR] for figures in own), _NOBODY, _NOBODY]
    gaps = [0, *(_gap(word.before) for word in words), _gap(words[-1].after), 0]
    foreign = sum(figures[3] for figures in own) / len(own)
    common = (LANGUAGES.index(language), kind.value, rda, len(words), foreign)
    in_place = _in_place_name(words)
    heads = [word.text.lower() in cue_set("body_words") for word in words]
    return [
        [
            *own[n],
            *near[n],
            *near[n + 1],
            *near[n + 3],
            *near[n + 4],
            *gaps[n : n + 4],
            *common,
            n,
            len(words) - n,
            word.after[:1] == ".",
            word.after[:1].isdigit(),
            in_place[n],
            _distance(heads[n + 1 : n + 7]),
            _distance(heads[max(0, n - 8) : n][::-1]),
        ]
        for n, word in enumerate(words)
    ]


def patterns(words: list[Word], language: str, kind: Kind) -> list[tuple[str, ...]]:
    """For each word, the keys under which cases like it are tallied."""
    texts = ["^", "^", *(word.text.casefold() for word in words), "$", "$"]
    rows: list[tuple[str, ...]] = []
    for n, word in enumerate(words):
        _, left, this, right, beyond = texts[n : n + 5]
        before, after = _gap(word.before), _gap(word.after)
        figures = _describe(word.text.lower(), language)
        lean = f"{language} {(figures[1] > -1) + (figures[1] > 2)} {figures[4]}"
        rows.append(
            (
                f"word {language} {this}",
                f"kind {kind.names_agents} {this}",
                f"left {left} {before} {this}",
                f"right {this} {after} {right}",
                f"stems {stem(this)} {stem(right)}",
                f"before {lean} {kind.names_agents} {after} {stem(right)}",
                f"after {lean} {before} {left}",
                f"ahead {lean} {stem(right)[-4:]} {beyond if len(beyond) < 4 else ''}",
                f"short {language} {this[-3:]}",
                f"long {language} {this[-6:]}",
            )
        )
    return rows


def tallied(keys: list[tuple[str, ...]], tally: Tally) -> list[list[float]]:
    """For each word, how its `patterns` went, and how its neighbours themselves are written."""
    own = [[figure for each in row for figure in _shares(tally(each))] for row in keys]
    near = [[-1.0] * 2, *(figures[:2] for figures in own), [-1.0] * 2]
    return [[*figures, *near[n], *near[n + 2]] for n, figures in enumerate(own)]


def _shares(counts: Sequence[int] | None) -> tuple[float, float, float]:
    lower, capital, upper = counts or (0, 0, 0)
    total = lower + capital + upper
    return (capital + upper + 0.25) / (total + 0.5), total, (upper + 0.02) / (total + 0.5)


@lru_cache(maxsize=1 << 12)
def _gap(marks: str) -> int:
    return next(n for n, pattern in enumerate(_GAPS) if pattern.search(marks))


def _distance(flags: list[bool]) -> int:
    return flags.index(True) if True in flags else 9


def _in_place_name(words: list[Word]) -> list[bool]:
    inside = [False] * len(words)
    for length in (2, 3):
        for n in range(len(words) - length + 1):
            if names.is_place(" ".join(word.text for word in words[n : n + length])):
                inside[n : n + length] = [True] * length
    return inside


@lru_cache(maxsize=1 << 17)
def _describe(word: str, language: str) -> tuple[float, ...]:
    word = key(word, language)
    own, source = best_usage(word, language)
    other = usage(word, "ger" if language == "eng" else "eng") or _UNKNOWN
    if language not in ("ger", "eng") and own.entered:
        other = _UNKNOWN  # how English writes a French word says nothing
    base = usage(stem(word), language) or _UNKNOWN
    weak = usage(stem(word) + "e", language) or _UNKNOWN
    return (
        0 if source else own.zipf,
        own.capital,
        own.cluster,
        other.zipf - (0 if source else own.zipf),
        next((n for n, ending in enumerate(_ENDINGS, 1) if word.endswith(ending)), 0),
        own.entered,
        word in function_words(language),
        names.is_forename(word),
        names.is_place(word),
        len(word),
        other.capital,
        own.acronym,
        weak.capital,
        source,
        other.zipf,
        other.acronym,
        *(bool(own.entered & flag) for flag in Entered),
        base.capital,
        base.entered,
        base.zipf - own.zipf,
        weak.zipf - own.zipf,
        weak.entered,
        word.endswith("er") and any(names.is_place(word[:-2] + end) for end in ("", "e", "en")),
        sum(letter in "aeiouyäöüéè" for letter in word) / max(1, len(word)),
        _consonant_run(word),
    )


def best_usage(word: str, language: str) -> tuple[Usage, int]:
    """The usage of a `key` itself (0), of its modern form (1), of its head (2) or none (3)."""
    if found := usage(word, language):
        return found, 0
    if found := usage(modernised(word, language) or "", language):
        return found, 1
    parts = compound_parts(word) if language == "ger" else ()
    if parts and (found := usage(parts[-1], language)):
        return found._replace(acronym=_UNKNOWN.acronym), 2
    return _UNKNOWN, 3


def _consonant_run(word: str) -> int:
    """The longest run of consonants at an edge of the word: acronyms are hard to pronounce."""
    runs = re.split("[aeiouyäöüéè]+", re.sub("sch|ch|ck|th|ph|st|ng", "c", word))
    return max(len(runs[0]), len(runs[-1]))
