"""The lists of forenames, surnames, places and publishers."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator

from extractor.lexicon import cues
from extractor.lexicon.names import fold
from extractor.lexicon.table import DATA
from extractor.lexicon.words import Entered, listed, usage

from . import packages
from .corpora import OldPage, Record

FAKER_LOCALES = "de_DE de_AT de_CH en_US en_GB fr_FR fr_CH it_IT nl_NL es_ES pl_PL sv_SE tr_TR"
MIMESIS_LOCALES = ("de", "en", "fr", "it")
# The fewest people that a town needs to be listed; elsewhere it takes `LARGE_TOWN`.
SMALLEST_TOWN = dict.fromkeys(("DE", "AT", "CH", "LI", "LU"), 1_000) | dict.fromkeys(
    ("FR", "IT", "GB", "NL", "BE"), 25_000
)
LARGE_TOWN = 100_000
LETTERS = "[A-Za-zÀ-ÖØ-öø-ž]"
PERSONAL_NAME = re.compile(rf"{LETTERS}{{2,}}(?:[-']{LETTERS}{{2,}})?|[OD]'{LETTERS}+")
PLACE = re.compile(rf"{LETTERS}(?:{LETTERS}|[-'./ ]){{2,40}}(?:\({LETTERS}+\))?")
ABRIDGED = re.compile(r"[\[\]?<>;:]|Verl\.|Univ\.|\.\.\.|u\.a\.|ermittelbar|identified")


def build(records: list[Record], pages: list[OldPage]) -> None:
    persons = sorted({a["name"] for r in records for a in r["agents"] if a["kind"] == "person"})
    inverted = [name.split(", ")[:2] for name in persons if ", " in name]
    forenames = [word for _, given in inverted for word in given.split()[:1]]
    surnames = [surname for surname, _ in inverted]
    _write("forenames", _personal(forenames, "first_names", "names"))
    _write("surnames", _personal(surnames, "last_names", "surnames"))
    no_towns = cues("places", "no_towns")
    _write("places", (place for place in _places(records, pages) if place not in no_towns))
    _write("publishers", _publishers(records))


def _personal(catalogued: list[str], in_faker: str, in_mimesis: str) -> Iterator[str]:
    others = [n for at in FAKER_LOCALES.split() for n in packages.personal_names(at, in_faker)]
    others += [n for at in MIMESIS_LOCALES for n in packages.more_personal_names(at, in_mimesis)]
    counts, attested = Counter(catalogued), set(others)
    for name, _ in Counter(catalogued * 3 + others).most_common():
        proper = PERSONAL_NAME.fullmatch(name) and name[0].isupper() and not name.isupper()
        # A common word that stands as a name once or twice is a body entered as a person.
        stray = name not in attested and listed(name.lower(), "ger") >= 4
        if proper and (counts[name] > 3 or not (stray or _is_everyday_word(name, 5.2))):
            yield name


def _places(records: list[Record], pages: list[OldPage]) -> Iterator[str]:
    towns = [
        town
        for town in packages.towns()
        if town["population"] >= SMALLEST_TOWN.get(town["countrycode"], LARGE_TOWN)
    ]
    gazetteer = {town["name"] for town in towns}
    printed = [re.sub(r"\s*\[u\.a\.\]|[\[\]]", "", p) for r in records for p in r["places"]]
    printed += [place.strip(" ,./:") for page in pages for place in page.places]
    counts = Counter(printed)
    for place, count in counts.most_common():
        clean = PLACE.fullmatch(place) and place[0].isupper() and not place.isupper()
        joined = re.search(r"^(In|Zu|A) | (und|u\.|and|et) |Erscheinungsort|^S\.\s?l\b", place)
        if (
            clean
            and not joined
            and not ABRIDGED.search(place)
            and (count > 1 or place in gazetteer)
        ):
            yield place
    yield from cues("places", "forms")
    for town in towns:
        # "Neustadt an der Weinstraße" is also printed as "Neustadt".
        short = re.split(r" (?:an|am|im|in|bei|ob|vor|upon) | ?[(/]", town["name"])[0]
        commonest = 5.5 if town["population"] >= LARGE_TOWN else 4.0
        for name in (town["name"], short):
            if PLACE.fullmatch(name) and not _is_everyday_word(name, commonest, nouns=True):
                yield name


def _publishers(records: list[Record]) -> Iterator[str]:
    persons = {
        " ".join(reversed(agent["name"].split(", ")))
        for record in records
        for agent in record["agents"]
        if agent["kind"] == "person"
    }
    # Older rules abridged and restyled names, so records under RDA count three times.
    counts = Counter(n for r in records for n in r["publishers"] * (3 if r["rda"] else 1))
    for name, _ in counts.most_common():
        if 2 < len(name) <= 60 and name not in persons and not ABRIDGED.search(name):
            yield name
    yield from cues("lexicon", "publishers")


def _is_everyday_word(name: str, zipf: float, *, nouns: bool = False) -> bool:
    for language in ("ger", "eng", "fre", "ita"):
        found = usage(name.lower(), language)
        if found and listed(name.lower(), language) >= zipf:
            noun = nouns and language == "ger" and found.entered & Entered.CAPITALISED
            if found.capital < 0 or (noun and found.zipf >= zipf + 0.6):
                return True
    return False


def _write(list_name: str, names: Iterable[str]) -> None:
    distinct: dict[str, str] = {}
    for name in names:
        distinct.setdefault(fold(name), name)
    distinct.pop("", None)
    text = "".join(f"{name}\n" for name in distinct.values())
    (DATA / f"{list_name}.txt").write_text(text, encoding="utf-8")
