"""Divide the preferred name of an agent into the parts that have subfields of their own."""

from __future__ import annotations

import re
from itertools import takewhile
from typing import NamedTuple

from extractor.lexicon import cue_file, cues
from extractor.record import Agent, Record

_ADDITION = re.compile(r"(.+?) \(([^()]+)\)")
_UNIT_STOP = re.compile(r"(\w{3,}|\))\. (?=[A-ZÄÖÜÉ])(?![^(]*\))")  # not within brackets
_CONFERENCE_DATE = re.compile(r"\d{4}([-/]\d+)?")


class Person(NamedTuple):
    surname: str  # the whole name if it is not inverted
    forename: str
    prefix: str  # "von" in "Goethe, Johann Wolfgang von"


def in_order(record: Record) -> list[tuple[Agent, bool]]:
    """Each agent and whether it is the first creator, who comes first."""
    first = next((agent for agent in record.agents if agent.name == record.first_creator), None)
    return sorted(((agent, agent is first) for agent in record.agents), key=lambda a: not a[1])


def person(name: str) -> Person:
    surname, _, rest = name.partition(", ")
    words = rest.split()
    kept = len(words) - len(list(takewhile(str.islower, reversed(words)))) or len(words)
    return Person(surname, " ".join(words[:kept]), " ".join(words[kept:]))


def corporate(agent: Agent) -> list[tuple[str, str]]:
    """Subfields as MARC and PICA share them: a name, b unit, g addition, n d c of a conference."""
    if agent.kind == "conference":
        found = _ADDITION.fullmatch(agent.name)
        return [("a", found[1]), *_meeting(found[2])] if found else [("a", agent.name)]
    parts: list[tuple[str, str]] = []
    for unit in _units(agent.name):
        code = "b" if parts else "a"
        found = _ADDITION.fullmatch(unit)
        parts += [(code, found[1]), ("g", found[2])] if found else [(code, unit)]
    return parts


def is_jurisdiction(name: str) -> bool:
    towns = (town for table in cue_file("countries").values() for town in table["places"])
    return name in cues("filing", "jurisdictions") or name in towns


def _units(name: str) -> list[str]:
    units, start = [], 0
    for stop in _UNIT_STOP.finditer(name):
        if stop[1] not in cues("filing", "abbreviations") and not stop[1].isdigit():
            units.append(name[start : stop.end(1)])
            start = stop.end()
    return [*units, name[start:]]


def _meeting(additions: str) -> list[tuple[str, str]]:
    """From `20. : 2024 : Leipzig`, of which any part may be missing."""
    return [
        ("d" if _CONFERENCE_DATE.fullmatch(part) else "n" if part[:1].isdigit() else "c", part)
        for part in additions.split(" : ")
    ]
