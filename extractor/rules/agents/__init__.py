"""Persons, bodies and conferences behind the statements of responsibility (RDA 9, 11, 19, 20)."""

from extractor.rules.agents.bodies import preferred_body_name
from extractor.rules.agents.conferences import conference_name
from extractor.rules.agents.derivation import derive_agents, first_creator

__all__ = ["conference_name", "derive_agents", "first_creator", "preferred_body_name"]
