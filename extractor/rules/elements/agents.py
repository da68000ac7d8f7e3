"""The agents that the statements name, and the first creator (RDA 19, 20)."""

from __future__ import annotations

from collections.abc import Iterator

from extractor.record import Agent, Record
from extractor.rules.agents import conference_name, derive_agents, first_creator
from extractor.rules.entry import Entry
from extractor.rules.item import Item
from extractor.rules.piece import Piece
from extractor.rules.transcription.punctuation import letters
from extractor.sources import Label


def agents(item: Item, record: Record) -> Iterator[Entry]:
    further = [part for own in record.further_responsibility for part in own.split(" ; ") if part]
    found = derive_agents([*record.responsibility, *further], item.language)
    if record.mode_of_issuance != "serial" and not item.is_thesis:
        titles = [record.title_proper or "", *record.other_title_information]
        if name := conference_name(" : ".join(titles)):
            found.append(Agent(name, "conference", ["aut"]))
    for agent in found:
        rule = "9.2.2" if agent.kind == "person" else "11.2.2"
        yield Entry("agents", agent, _naming(item, agent), [rule, "18.5"], _doubt(agent))
    creator = first_creator(found)
    if creator and not further:  # a compilation of several creators' works has none
        agent = next(agent for agent in found if agent.name == creator)
        yield Entry("first_creator", creator, _naming(item, agent), ["19.2"])


def _doubt(agent: Agent) -> str | None:
    if agent.kind == "person" and " " not in agent.name:
        return "Check that this single word is a person's name."
    return "Check the name of the conference." if agent.kind == "conference" else None


def _naming(item: Item, agent: Agent) -> list[Piece]:
    """The first piece that holds the agent's surname or the longest word of its name."""
    words = agent.name.split(",")[0].split()
    key = letters(max(words, key=len, default=""))
    pieces = item.anywhere(Label.RESPONSIBILITY) + item.on_title_page(Label.TITLE, Label.SUBTITLE)
    return [piece for piece in pieces if key in letters(piece.text)][:1]
