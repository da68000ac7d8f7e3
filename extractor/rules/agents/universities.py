"""Universities and their units (RDA 11.2.2.14.5, 11.2.2.14.6)."""

from __future__ import annotations

import re

from extractor.lexicon import cue_file
from extractor.lexicon.names import is_place, university_places
from extractor.rules.agents.vocabulary import head_of, jurisdiction_of_adjective, nominative
from extractor.rules.cue import Cue

DEPENDENT_UNIT = Cue("bodies", "dependent_unit")
KIND = Cue("bodies", "university_kind")
OF = Cue("bodies", "of")
UNIT = Cue("bodies", "unit")
UNIVERSITY = Cue("bodies", "university")

_PLAIN = re.compile(r"(?P<before>.*?)\bUniversität\b(?P<after>.*)")


def is_unit(name: str) -> bool:
    """Whether the first noun of the name is one for a unit."""
    head = head_of(name)
    return bool(UNIT.search(head) or DEPENDENT_UNIT.search(head) or DEPENDENT_UNIT.opens(name))


def expanded(name: str) -> str:
    """ "TU" in full."""
    table: dict[str, str] = cue_file("elements/bodies")["university_short"]
    short = "|".join(map(re.escape, table))
    name = re.sub(rf"(?<![\w-])({short})[ -](?=[A-ZÄÖÜ])", lambda m: f"{table[m[1]]} ", name)
    return re.sub(r"(?<= der )\w+ische(?= )", r"\g<0>n", name)


def split_university(name: str) -> list[str] | None:
    """If the name holds a university: that, and the unit named before or after it."""
    word = UNIVERSITY.search(name)
    if not word:
        return None
    before, unit = name[: word.start()], ""
    if before.strip() and (link := [m for m in OF.all(before) if m[0].islower()]):
        unit, name = before[: link[-1].start()].strip(), name[link[-1].end() :].strip()
        if not is_unit(unit):
            return None  # "Verein der Freunde der Universität ..." stands by itself
    elif is_unit(before):
        cut = kind.start() if (kind := KIND.closes(before)) else before.rfind(" ")
        unit, name = before[:cut].strip(), name[cut:].strip()
    elif after := re.search(
        rf" (?:\w+isches? )?(?:{UNIT.regex}|{DEPENDENT_UNIT.regex})(?= )", name[word.end() :]
    ):
        cut = word.end() + after.start()
        if cut > word.end() or before:
            name, unit = name[:cut], name[cut:].strip()
    return [_university(nominative(name)), *filter(None, [unit])]


def _university(name: str) -> str:
    """A general German university is known by its town, without patrons and epithets."""
    parts = _PLAIN.fullmatch(name)
    if not parts or re.match(r" (?:für|de[rs]) ", parts["after"]):
        return name
    words = parts["after"].split()
    tails = (" ".join(words[start:]) for start in range(len(words)))
    town = next(
        (tail for tail in tails if all(map(is_place, tail.split("-"))) or is_place(tail)), None
    )
    if not words and parts["before"]:
        seats = university_places(name)
        town = jurisdiction_of_adjective(parts["before"].split()[0]) or next(iter(seats), None)
    town = town or re.sub(r"^ (?:zu|in) ", "", parts["after"]).strip()
    kind = KIND.search(parts["before"])
    return " ".join(filter(None, (kind and kind[0], "Universität", town))) if town else name
