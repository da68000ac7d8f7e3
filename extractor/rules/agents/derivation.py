"""The agents that the statements of responsibility name, with their roles (RDA 19, 20)."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from extractor.lexicon.names import is_forename, is_surname
from extractor.record import Agent
from extractor.rules.agents.bodies import SUBJECT, body_name
from extractor.rules.agents.clauses import Clause, read_clauses
from extractor.rules.agents.conferences import conference_name
from extractor.rules.agents.persons import (
    closing_person,
    is_full_name,
    person_name,
    starts_like_person,
)
from extractor.rules.agents.universities import UNIVERSITY, expanded, is_unit
from extractor.rules.agents.vocabulary import (
    LEGAL_FORM,
    TERRITORY,
    jurisdiction,
    names_body,
    nominative,
    opens_with_body,
)
from extractor.rules.cue import Cue

CONJUNCTION = Cue("persons", "conjunction")

_CREATORS = ("aut", "cmp", "com", "ctg")
_ARTICLE = re.compile(r"^(?:(?:von|vom|de[mnrs]|die|das|the|by|par|l[ae]s?|il) |l['’])+")


def derive_agents(statements: Sequence[str], language: str | None) -> list[Agent]:
    """In the order in which they are named; an agent with several functions appears once."""
    agents: dict[str, Agent] = {}
    for statement in statements:
        for clause in read_clauses(statement):
            for found in _agents(clause, language):
                agent = agents.setdefault(found.name, found)
                agent.roles = list(dict.fromkeys(agent.roles + found.roles))
    return list(agents.values())


def first_creator(agents: Sequence[Agent]) -> str | None:
    """The name for the work's access point (6.27.1.3). Music is its composer's work."""
    creators = [agent for agent in agents if set(agent.roles) & set(_CREATORS)]
    composers = [agent for agent in creators if "cmp" in agent.roles]
    return next((agent.name for agent in composers or creators), None)


def _agents(clause: Clause, language: str | None) -> Iterator[Agent]:
    personal = ["edt" if role == "isb" else role for role in clause.roles] or ["aut"]
    corporate = ["isb" if role == "edt" else role for role in clause.roles] or ["isb"]
    last = None
    for mark, text in _names(clause.names):
        person = person_name(text, language, clause.ablative)
        # What follows a name after a comma is mostly a town, an occupation or an affiliation.
        aside = mark == "," and last is not None
        if not person and not aside:
            person = closing_person(text, language)
        if person:
            surname = is_surname(person) and (not aside or "," not in (last.name if last else ""))
            if "," in person or not last or surname:
                yield (last := Agent(person, "person", personal))
        elif last and last.kind == "person" and (aside or not names_body(text)):
            continue
        elif conference := conference_name(text):
            yield (last := Agent(conference, "conference", ["aut"]))
        elif names_body(text) or (not aside and _may_be_body(text)):
            yield (last := Agent(body_name(nominative(text)), "body", corporate))


def _may_be_body(text: str) -> bool:
    capitals = sum(word[0].isupper() for word in text.split())
    named = text[:1].isupper() and (capitals > 1 or text.isupper())
    return named or bool(jurisdiction(text))


def _names(text: str) -> list[tuple[str, str]]:
    """Each name with the mark or word before it. A body's name may run over both."""
    splitter = rf"\s*([,;:·•|]|(?<![A-Z]{{2}})/|(?<= )[-–](?= )|(?<!\S)(?=[a-z&]){CONJUNCTION.regex}(?!\S))\s*"
    pieces = re.split(splitter, text.replace("von und zu", "von\0und\0zu"))
    names: list[tuple[str, str]] = []
    for mark, piece in zip(["", *pieces[1::2]], pieces[::2], strict=True):
        piece = piece.replace("\0", " ")
        if not piece:
            continue
        if names and (joined := _joined(names[-1][1], mark, piece, len(names) == 1)):
            names[-1] = (names[-1][0], joined)
            continue
        alone = person_name(names[-1][1], None) if names else None
        if alone and "," not in alone and is_forename(alone) and mark not in ",;" and " " in piece:
            names[-1] = (names[-1][0], f"{names[-1][1]} {piece.split()[-1]}")  # "Eva und Max Berg"
        names.append((mark, _ARTICLE.sub("", piece)))
    return [part for mark, name in names for part in _body_and_person(mark, name)]


def _joined(before: str, mark: str, piece: str, first: bool) -> str | None:
    """The two as one name, if they are one."""
    if mark in ";:":
        return None
    if person_name(before, None):
        inverted = first and mark == "," and " " not in before and not is_forename(before)
        if inverted and all(map(starts_like_person, piece.split())):
            return f"{piece} {before}"
        firm = " " not in before and mark == "&" and names_body(piece)
        return f"{before} & {piece}" if firm else None
    whole = f"{before}{mark if mark in ',/' else ' ' + mark}{'' if mark == '/' else ' '}{piece}"
    if before.endswith("-"):
        return whole
    if is_full_name(piece) or closing_person(before, None):
        return None
    own = opens_with_body(_ARTICLE.sub("", piece)) or is_unit(piece)
    more_subject = mark.isalpha() and SUBJECT.search(before) and not SUBJECT.search(piece)
    if more_subject and not _ARTICLE.match(piece):  # "Hochschule für Musik und Theater"
        return whole
    if own and (names_body(before) or jurisdiction(before)):
        related = is_unit(piece) or TERRITORY.opens(before) or jurisdiction(before)
        related = related or (is_unit(before) and bool(UNIVERSITY.search(expanded(piece))))
        return whole if related and mark in ",-–|" else None
    if mark == "," and not own and not LEGAL_FORM.covers(piece):  # the seat, or more of the subject
        return whole if SUBJECT.search(before) and not jurisdiction(piece) else None
    return whole


def _body_and_person(mark: str, name: str) -> list[tuple[str, str]]:
    """ "im Auftrag der Akademie von Anna Berg" names two."""
    for link in re.finditer(r" (?:von|durch|by|par) ", name):
        body, person = name[: link.start()], name[link.end() :]
        if names_body(body) and is_full_name(person):
            return [(mark, body), (";", person)]
    behalf = re.fullmatch(r"(.+?) (?:für|for|pour) (?:d[aei][sne]|the|l[ae]) (.+)", name)
    if behalf and is_full_name(behalf[1]) and names_body(behalf[2]):
        return [(mark, behalf[1]), (";", behalf[2])]
    return [(mark, name)]
