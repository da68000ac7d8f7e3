"""Compare drafts with correct records, value by value."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from rapidfuzz.distance import Levenshtein

from extractor.record import Draft, Record
from extractor.tagging.confidence import ELEMENTS
from extractor.training.corpora.corrected import Corrected, Values

Match = Callable[[str, str], bool]

_MARKS = {"„“”«»": '"', "‚‘’‹›": "'", "–—‐‑": "-", "…": "..."}
_PLAIN = {ord(mark): plain for marks, plain in _MARKS.items() for mark in marks}
_MAY_BE_SUPPLIED = ("places", "publishers", "date")
_SHORT = 40  # letters; in a shorter value every digit counts


def is_exact(wanted: str, given: str) -> bool:
    """Nothing to retype; the shapes of dashes and quotation marks aside."""
    return wanted.translate(_PLAIN).split() == given.translate(_PLAIN).split()


def is_found(wanted: str, given: str) -> bool:
    """At most one character in ten is wrong; case and punctuation aside."""
    a, b = (
        "".join(filter(str.isalnum, unicodedata.normalize("NFKC", t).casefold()))
        for t in (wanted, given)
    )
    same_digits = re.sub(r"\D", "", a) == re.sub(r"\D", "", b)
    return (same_digits or len(a) >= _SHORT) and Levenshtein.distance(a, b) <= len(a) // 10


@dataclass(frozen=True)
class Comparison:
    """One element of one publication."""

    element: str
    wanted: list[str]
    given: list[str]
    flagged: bool

    def hits(self, match: Match) -> int:
        unused = list(self.given)
        for wanted in self.wanted:
            if fitting := [given for given in unused if match(wanted, given)]:
                unused.remove(fitting[0])
        return len(self.given) - len(unused)

    def faults(self, match: Match) -> int:
        return len(self.wanted) + len(self.given) - 2 * self.hits(match)


@dataclass(frozen=True)
class Outcome:
    item: Corrected
    draft: Draft
    comparisons: list[Comparison]


def judge(item: Corrected, draft: Draft) -> Outcome:
    """Compare with the expected record, or with an accepted other reading where that is closer."""

    def compared(reading: Values) -> list[Comparison]:
        return [_compare(e, reading[e], draft) for e in ELEMENTS if e in item.expected]

    def cost(reading: Values) -> list[int]:
        return [sum(c.faults(match) for c in compared(reading)) for match in (is_found, is_exact)]

    reading = item.expected
    while better := [
        r for other in item.also_accepted if cost(r := reading | other) < cost(reading)
    ]:
        reading = min(better, key=cost)
    return Outcome(item, draft, compared(reading))


def _compare(element: str, wanted: list[str], draft: Draft) -> Comparison:
    value = getattr(draft.record or Record(), element)
    given = [value] if isinstance(value, str) else value or []
    if element in _MAY_BE_SUPPLIED and not wanted:
        given = [text for text in given if not text.startswith("[")]
    return Comparison(element, wanted, given, element in draft.review)


def figures(comparisons: Iterable[Comparison]) -> dict[str, float | None]:
    """In per cent; None where there is nothing to count."""
    every = list(comparisons)
    wanted, given = sum(len(c.wanted) for c in every), sum(len(c.given) for c in every)
    found, exact = (sum(c.hits(match) for c in every) for match in (is_found, is_exact))
    filled = [c for c in every if c.given]
    sure = [c for c in filled if not c.flagged]
    return {
        "values": wanted,
        "precision": _percent(found, given),
        "recall": _percent(found, wanted),
        "found F1": _percent(2 * found, wanted + given),
        "exact F1": _percent(2 * exact, wanted + given),
        "sure": _percent(len(sure), len(filled)),
        "sure ok": _percent(sum(not c.faults(is_found) for c in sure), len(sure)),
    }


def score_table(outcomes: Sequence[Outcome]) -> dict[str, dict[str, float | None]]:
    """Figures for each element, each group and all."""
    rows = {
        element: figures(c for o in outcomes for c in o.comparisons if c.element == element)
        for element in ELEMENTS
    }
    for group in [*sorted({o.item.group for o in outcomes} - {"all"}), "all"]:
        members = [o for o in outcomes if group in (o.item.group, "all")]
        right_page = sum(o.draft.title_page == o.item.title_page for o in members)
        rows[group] = figures(c for o in members for c in o.comparisons)
        rows[group]["title page"] = _percent(right_page, len(members))
    return rows


def _percent(part: int, whole: int) -> float | None:
    return round(100 * part / whole, 1) if whole else None
