"""Persons, bodies and conferences behind the statements of responsibility (RDA 9, 11, 19, 20)."""

from __future__ import annotations

from collections.abc import Sequence

from extractor.record import Agent


def derive_agents(statements: Sequence[str], language: str | None) -> list[Agent]:
    names = [statement.split()[-2:] for statement in statements]
    return [Agent(", ".join(reversed(name)), "person", ["aut"]) for name in names]


def first_creator(agents: Sequence[Agent]) -> str | None:
    return next((agent.name for agent in agents if "aut" in agent.roles), None)


def conference_name(text: str) -> str | None:
    return None


def preferred_body_name(name: str) -> str:
    return " ".join(name.split())
