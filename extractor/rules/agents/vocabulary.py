"""What the words of a name show: a body, a jurisdiction, a grammatical case."""

from __future__ import annotations

import re
from functools import cache

from extractor.lexicon import cue_file, cues
from extractor.lexicon.names import is_forename, is_place, is_surname
from extractor.lexicon.words import compound_parts, listed, usage
from extractor.rules.cue import Cue

BODY = Cue("bodies", "noun")
LEGAL_FORM = Cue("bodies", "legal_form")
TERRITORY = Cue("bodies", "territory")

_ADJECTIVE_ENDINGS = {"masculine": "er", "feminine": "e", "neuter": "es", "plural": "e"}
_GENITIVE = re.compile(r"e?s$")
_COMMON_ZIPF = 3.0


def names_body(text: str) -> bool:
    words = [word.strip(',.;:"“”„') for word in re.split(r"[\s/]+", text)]
    for word in words:
        # Some names end like a body's noun by chance: Ehring, Kirchhof, Darmstadt.
        is_name = is_forename(word) or is_place(word) or (is_surname(word) and len(words) <= 3)
        noun = BODY.search(word) or BODY.search(_GENITIVE.sub("", word))
        if word.casefold() in _plain_nouns() or (noun and not is_name and not word.endswith("-")):
            return True
    return any(form.start() for form in legal_forms(text))


def opens_with_body(text: str) -> bool:
    """Whether the body's noun comes before the first preposition or article."""
    return names_body(head_of(text))


def head_of(name: str) -> str:
    return re.split(r" (?=[a-zà]{1,4}\b)", name)[0]


def legal_forms(text: str) -> list[re.Match[str]]:
    """Not the "Se" or "Ev" that may be a word."""
    return [form for form in LEGAL_FORM.all(text) if len(form[0]) > 2 or not form[0].istitle()]


def is_common_word(word: str) -> bool:
    """In a dictionary, and not known as a name."""
    if is_forename(word) or is_surname(word):
        return False
    found = {tongue: usage(word.lower(), tongue) for tongue in ("ger", "eng", "fre", "ita")}
    zipf = max((use.zipf for use in found.values() if use and use.entered), default=0.0)
    english = found["eng"]
    if english and english.capital > 2 and english.zipf > zipf - 1:  # Homer, Voltaire
        return False
    return zipf >= _COMMON_ZIPF or (len(word) > 11 and bool(compound_parts(word.lower())))


def jurisdiction(text: str) -> str | None:
    """The state, country or town that the whole text names: "des Landes Hessen"."""
    name = TERRITORY.after(text.strip(" ,"))
    if re.match(r"Kantons? ", text) and is_place(name):  # which is not its capital
        return f"Kanton {name}"
    for form in (text, name):
        if known := _jurisdictions().get(form.casefold()):
            return known
    return next((form for form in (text, name) if form[:1].isupper() and is_place(form)), None)


def is_state(name: str) -> bool:
    """A country or state, and not a town as well."""
    return name.casefold() in _jurisdictions() and name not in cues("elements/bodies", "town_state")


def jurisdiction_of_adjective(word: str) -> str | None:
    """ "Hessisches", "Kieler"."""
    stem = re.sub(r"e[mnrs]?$", "", word.casefold())
    known = _jurisdictions().get(word.casefold()) or _jurisdictions().get(stem)
    if known or not word.endswith("er"):
        return known
    towns = (word[:-2], word[:-1], word[:-2] + "en", word[:-3] + "en")
    return next((town for town in towns if is_place(town)), None)


def nominative(name: str) -> str:
    """ "Deutschen Forstvereins" as "Deutscher Forstverein"."""
    words = name.split()
    for index, word in enumerate(words):
        if word.islower() and word != "und" and not word.endswith("en"):
            break
        for noun in (word, word.removesuffix("s"), word.removesuffix("es")):
            if ending := _adjective_ending(noun):
                adjectives = [w[:-2] + ending if _is_inflected(w) else w for w in words[:index]]
                return " ".join([*adjectives, noun, *words[index + 1 :]])
    return name


def _adjective_ending(noun: str) -> str | None:
    return next((end for pattern, end in _genders() if pattern.fullmatch(noun)), None)


def _is_inflected(word: str) -> bool:
    if not word.endswith("en") or is_place(word) or is_state(word):
        return False
    stem = word.rpartition("-")[2].lower().removesuffix("en")
    return stem.endswith(("isch", "lich")) or all(listed(stem + end, "ger") for end in ("er", "es"))


@cache
def _plain_nouns() -> frozenset[str]:
    return frozenset(noun.lstrip("*") for noun in cues("elements/bodies", "noun"))


@cache
def _genders() -> list[tuple[re.Pattern[str], str]]:
    patterns = []
    for gender, ending in _ADJECTIVE_ENDINGS.items():
        tables = ("noun", "conference", "gathering")
        nouns = [noun for table in tables for noun in cues("elements/bodies", table, gender)]
        either = "|".join(noun.replace("*", r"\w*") for noun in nouns)
        patterns.append((re.compile(rf"(?:.*-)?(?:{either})", re.I), ending))
    return patterns


@cache
def _jurisdictions() -> dict[str, str]:
    table: dict[str, list[str]] = cue_file("elements/bodies")["jurisdiction"]
    return {form.casefold(): name for name, forms in table.items() for form in (name, *forms)}
