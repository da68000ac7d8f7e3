"""The agents that the statements of responsibility name, with their roles (RDA 19, 20)."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from extractor.lexicon.names import is_surname
from extractor.record import Agent
from extractor.rules.agents.bodies import body_name
from extractor.rules.agents.clauses import Clause, read_clauses
from extractor.rules.agents.conferences import conference_name
from extractor.rules.agents.lists import split_names
from extractor.rules.agents.persons import (
    closing_person,
    is_description,
    is_title_or_degree,
    person_name,
)
from extractor.rules.agents.vocabulary import (
    jurisdiction,
    names_body,
    nominative,
)
from extractor.rules.cue import Cue

ARTICLE = Cue("words", "article")
LINK = Cue("words", "link")

_CREATORS = ("aut", "cmp", "com", "ctg")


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
    for mark, text in split_names(clause.names):
        person = person_name(text, language, clause.ablative)
        # What follows a name after a comma is mostly a town, an occupation or an affiliation.
        aside = mark == "," and last is not None
        if person and aside and is_description(person):
            person = None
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
    """A name with no noun to show it: two capitals, as in "Open Doors" or "KGSt", or a town."""
    phrase = LINK.opens(text) and not ARTICLE.opens(text)  # "Bis zur Gegenwart"
    named = text[:1].isupper() and sum(map(str.isupper, text)) > 1 and not phrase
    return (named and not is_title_or_degree(text)) or bool(jurisdiction(text))
