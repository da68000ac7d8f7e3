"""What the rules propose and what the cataloguer made of it, kept apart so that neither is lost."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from dataclasses import asdict, astuple, dataclass, fields, replace
from functools import cached_property
from typing import Any

from rapidfuzz import fuzz
from stdnum import isbn, issn

from extractor.record import Draft, Evidence, Record, Thesis

ELEMENTS = tuple(field.name for field in fields(Record))
EDIT_KEPT = "The words on the page now give another value; your edit was kept."
WRONG_NUMBER = "This number is not valid; if it is printed so, record it as an invalid identifier."

_CHECKS = {"isbn": isbn.is_valid, "issn": issn.is_valid}
_DERIVED = ("agents", "first_creator")  # these follow an edited statement
_ALIKE = 50  # per cent; a value that is less like a proposed one is new, not mended


@dataclass(frozen=True)
class Correction:
    proposal: Draft
    record: Record
    checked: frozenset[str] = frozenset()  # elements that the cataloguer has settled
    outdated: frozenset[str] = frozenset()  # edited elements whose proposal changed afterwards
    entries: tuple[Evidence, ...] = ()  # of values that were taken from a page against the rules

    @classmethod
    def of(cls, proposal: Draft) -> Correction:
        return cls(proposal, proposal.record or Record())

    @property
    def proposed(self) -> Record:
        return self.proposal.record or Record()

    @cached_property
    def edited(self) -> list[str]:
        return [e for e in ELEMENTS if getattr(self.record, e) != getattr(self.proposed, e)]

    def draft(self, accepted: bool = False) -> Draft:
        """The corrected record, with the evidence and the flags that still apply to it."""
        settled = set(ELEMENTS) if accepted else self.checked
        doubts = {element: EDIT_KEPT for element in self.outdated if not accepted}
        for element, is_valid in _CHECKS.items():
            if not accepted and not all(map(is_valid, getattr(self.record, element))):
                doubts[element] = WRONG_NUMBER
        evidence = []
        for element in ELEMENTS:
            for found in self._evidence(element):
                sure = element in settled
                evidence.append(replace(found, confidence=1.0, doubt=None) if sure else found)
        evidence += [Evidence(element, doubt=doubt) for element, doubt in doubts.items()]
        flagged = {*self.proposal.review} - settled | {*doubts}
        if "agents" in flagged | settled:  # the first creator is checked with them
            flagged.discard("first_creator")
        review = [element for element in ELEMENTS if element in flagged]
        return replace(self.proposal, record=self.record, evidence=evidence, review=review)

    def with_record(self, record: Record, checked: Collection[str] = ()) -> Correction:
        """To edit an element is to check it."""
        changed = {e for e in ELEMENTS if getattr(record, e) != getattr(self.record, e)}
        settled = changed | {*checked}
        checked, outdated = self.checked | settled, self.outdated - settled
        return replace(self, record=record, checked=checked, outdated=outdated)

    def with_proposal(
        self, new: Draft, elements: Collection[str], overrule: str | None = None
    ) -> Correction:
        """Take `elements` from a new draft. Edits stay, except of the single value `overrule`."""
        values = {e: getattr(new.record, e) for e in elements}
        merged, outdated = dict(values), set(self.outdated)
        changed = {e for e in elements if values[e] != getattr(self.proposed, e)}
        for element in {*elements} & {*self.edited}:
            old, mine = getattr(self.proposed, element), getattr(self.record, element)
            if isinstance(mine, list):
                merged[element] = _merged(old, mine, values[element])
                if any(value not in mine and value not in values[element] for value in old):
                    outdated.add(element)
            elif element != overrule:
                merged[element] = mine
                outdated |= {element} & changed
        proposal = replace(
            new,
            source=self.proposal.source,
            record=replace(self.proposed, **values),
            evidence=[e for e in self.proposal.evidence if e.element not in elements]
            + [e for e in new.evidence if e.element in elements],
            review=[e for e in self.proposal.review if e not in elements]
            + [e for e in new.review if e in elements],
        )
        outdated -= {e for e in elements if merged[e] == values[e]}
        record = replace(self.record, **merged)
        return Correction(
            proposal, record, self.checked - changed, frozenset(outdated), self.entries
        )

    def to_dict(self) -> dict[str, Any]:
        return {
            "proposal": self.proposal.to_dict(),
            "record": asdict(self.record),
            "checked": sorted(self.checked),
            "outdated": sorted(self.outdated),
            "entries": [asdict(entry) for entry in self.entries],
        }

    @classmethod
    def from_dict(cls, data: dict[str, Any]) -> Correction:
        proposal, record = Draft.from_dict(data["proposal"]), Record.from_dict(data["record"])
        checked, outdated = frozenset(data["checked"]), frozenset(data["outdated"])
        entries = (Evidence(**e | {"boxes": [*map(tuple, e["boxes"])]}) for e in data["entries"])
        return cls(proposal, record, checked, outdated, tuple(entries))

    def _evidence(self, element: str) -> Iterator[Evidence]:
        """A mended value still stands on the words from which it was proposed."""
        found = [e for e in self.proposal.evidence if e.element == element]
        if element not in self.edited and element not in _DERIVED:
            yield from found
            return
        found = [e for e in self.entries if e.element == element] + found
        texts = texts_of(getattr(self.record, element))
        spare = [e for e in found if e.value and e.value not in texts]
        one_for_one = len(texts) == sum(bool(e.value) for e in found)
        for text in texts:
            if same := next((e for e in found if e.value == text), None):
                yield same
            elif spare:
                likeness = [fuzz.ratio(text, e.value) for e in spare]
                if one_for_one or max(likeness) >= _ALIKE:
                    yield replace(spare.pop(likeness.index(max(likeness))), value=text)


def texts_of(value: Any) -> list[str]:
    """The values of an element as `Evidence.value` gives them."""
    return [_text(one) for one in (value if isinstance(value, list) else [value]) if one]


def _text(value: Any) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, Thesis):
        return ", ".join(filter(None, astuple(value)))
    return str(next(getattr(value, k) for k in ("name", "value", "title") if hasattr(value, k)))


def _merged(old: list[Any], mine: Iterable[Any], new: list[Any]) -> list[Any]:
    """The cataloguer's list, less what the rules have dropped and plus what they have added."""
    merged = [value for value in mine if value in new or value not in old]
    for index, value in enumerate(new):
        if value not in old and value not in merged:
            merged.insert(index, value)
    return merged
