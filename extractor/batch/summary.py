"""What a batch came to: counts, the failures with their causes, and what to review first."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from extractor.formats.text import joined, plain
from extractor.record import Draft

_TITLE_WEIGHT = 3  # a wrong title makes a record unfindable


@dataclass
class Tally:
    inputs: int = 0
    doubtful: int = 0
    failures: Counter[str] = field(default_factory=Counter)  # by code
    flags: Counter[str] = field(default_factory=Counter)  # by element

    def add(self, draft: Draft) -> None:
        self.inputs += 1
        self.doubtful += urgency(draft) > 0
        self.flags.update(draft.review)
        if draft.error:
            self.failures[draft.error.code] += 1


def urgency(draft: Draft) -> float:
    """Roughly the number of things to check; the least confidence breaks ties."""
    weights = (_TITLE_WEIGHT if element == "title_proper" else 1 for element in draft.review)
    things = sum(weights) + len(draft.warnings)
    if draft.error or not things:
        return 0.0
    return things + 1 - min((item.confidence for item in draft.evidence), default=1.0)


def summary_lines(
    tally: Tally, failures: Iterable[Draft], doubtful: Iterable[Draft]
) -> Iterator[str]:
    failed = tally.failures.total()
    yield f"Inputs: {tally.inputs}"
    yield f"Drafted: {tally.inputs - failed}"
    yield f"To review: {tally.doubtful}"
    yield from (f"  {_words(element)}: {count}" for element, count in tally.flags.most_common())
    yield f"Failed: {failed}"
    yield from (f"  {code}: {count}" for code, count in tally.failures.most_common())
    if failed:
        yield "\nFailures"
        yield from (f"  {failure_line(draft)}" for draft in failures)
    if tally.doubtful:
        yield "\nTo review, the most doubtful first"
    for draft in doubtful:
        reasons = joined("; ", ", ".join(map(_words, draft.review)), *draft.warnings)
        yield "  " + plain(f"{draft.source}: {reasons}")


def failure_line(draft: Draft) -> str:
    assert draft.error is not None
    return plain(f"{draft.source}: {draft.error.message} [{draft.error.code}]")


def _words(element: str) -> str:
    return element.replace("_", " ")
