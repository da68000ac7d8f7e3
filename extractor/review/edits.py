"""Typed changes: clean them, and carry them on to the elements that depend on them."""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import replace
from typing import Any

from extractor.errors import InputError
from extractor.formats.text import cleaned
from extractor.record import Draft, Record, Thesis
from extractor.review.correction import Correction, texts_of


def edited(correction: Correction, record: Record, checked: Collection[str]) -> Correction:
    record = tidy(record)
    for code in (record.language, record.original_language):
        if code and not re.fullmatch("[a-z]{3}", code):
            raise InputError("bad-record", f"{code!r} is no language code such as ger")
    return with_agents_in_step(correction, correction.with_record(record, checked))


def tidy(record: Record) -> Record:
    """One line of NFC for each value, and no empty ones."""
    record = cleaned(Draft("", record)).record or record
    own = record.further_responsibility + [""] * len(record.further_titles)
    own = [by for title, by in zip(record.further_titles, own, strict=False) if title]
    filled: dict[str, Any] = {
        element: [v for v in value if any(texts_of(v))]
        if isinstance(value, list)
        else value or None
        for element, value in vars(record).items()
    }
    thesis = record.thesis and Thesis(*(part or None for part in vars(record.thesis).values()))
    filled["thesis"] = thesis if any(texts_of(thesis)) else None
    filled["further_responsibility"] = own
    return replace(record, **filled)


def with_agents_in_step(before: Correction, after: Correction) -> Correction:
    """A name mended in a statement is mended in its access point too, unless that was edited."""
    from extractor.rules.agents import derive_agents, first_creator

    record, proposed = after.record, after.proposed
    statements = _statements(record)
    derive = statements != _statements(before.record) and "agents" not in after.edited
    if derive:
        agents = derive_agents(statements, record.language)
        agents += [a for a in record.agents if a.kind == "conference" and a not in agents]
        record, proposed = replace(record, agents=agents), replace(proposed, agents=agents)
    lost = record.first_creator and record.first_creator not in texts_of(record.agents)
    if lost or (derive and "first_creator" not in after.edited):
        creator = None if any(record.further_responsibility) else first_creator(record.agents)
        record = replace(record, first_creator=creator)
        proposed = replace(proposed, first_creator=creator)
    return replace(after, record=record, proposal=replace(after.proposal, record=proposed))


def _statements(record: Record) -> list[str]:
    further = [part for own in record.further_responsibility for part in own.split(" ; ") if part]
    return [*record.responsibility, *further]
