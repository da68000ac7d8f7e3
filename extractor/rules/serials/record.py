"""Latest entry: one record from the issues of a serial, and a new one after each major change."""

from __future__ import annotations

import re
from collections.abc import Sequence
from copy import deepcopy
from dataclasses import dataclass, replace
from itertools import pairwise

from extractor.record import Draft, Evidence, Link, Record
from extractor.rules.numbering.extrapolation import follows
from extractor.rules.numbering.statement import Extent, describe_run
from extractor.rules.serials.history import History, imprint
from extractor.rules.serials.issues import (
    Issue,
    Stretch,
    change_between,
    in_order,
    split_at_major_changes,
)

# Elements of one issue, which the record of the whole does not take over.
_OF_THE_ISSUE = ("numbering", "date", "copyright_date", "isbn", "part_title", "mode_of_issuance")
_ISSUE_IDENTIFIERS = ("isbn", "invalid-isbn", "doi", "urn", "ean")


@dataclass(frozen=True)
class Knowledge:
    """What the cataloguer knows beyond the issues in hand."""

    ceased: bool = False
    closed: bool = False
    first_known: bool | None = None  # None: judge by the earliest issue's number
    last_known: bool = True
    complete: bool = False


def serial_drafts(
    drafts: Sequence[Draft], known: Knowledge, cataloguing: str = "ger"
) -> list[Draft]:
    """The records for drafts of single issues in any order, the earliest record first."""
    issues = [Issue.of(draft, draft.record) for draft in drafts if draft.record]
    if not issues:
        return []
    stretches = split_at_major_changes(in_order(issues))
    merged = [_merge(stretches, index, known, cataloguing) for index in range(len(stretches))]
    for stretch, (earlier, later) in zip(stretches, pairwise(merged), strict=False):
        _link(stretch, earlier, later)
    return [description.draft for description in merged]


class _Description:
    """The latest issue's draft, as it becomes the serial's."""

    def __init__(self, issues: list[Issue]) -> None:
        latest = next((i for i in reversed(issues) if i.record.title_proper), issues[-1])
        self.latest = latest
        self.record: Record = replace(deepcopy(latest.record), mode_of_issuance="serial")
        self.record.numbering = self.record.date = None
        self.record.copyright_date = self.record.part_title = None
        self.record.isbn = []
        self.record.identifiers = [
            i for i in self.record.identifiers if i.scheme not in _ISSUE_IDENTIFIERS
        ]
        self.draft = Draft(
            latest.draft.source,
            self.record,
            latest.draft.title_page,
            [element for element in latest.draft.review if element not in _OF_THE_ISSUE],
            [item for item in latest.draft.evidence if item.element not in _OF_THE_ISSUE],
            [f"{i.draft.source}: {warning}" for i in issues for warning in i.draft.warnings],
        )

    def cite(
        self, element: str, value: str, rule: str, doubt: str | None = None, printed: str = ""
    ) -> None:
        self.draft.evidence.append(Evidence(element, value, printed, rules=[rule], doubt=doubt))
        if doubt and element not in self.draft.review:
            self.draft.review.append(element)


def _merge(
    stretches: list[Stretch], index: int, known: Knowledge, cataloguing: str
) -> _Description:
    issues = stretches[index].issues
    description = _Description(issues)
    extent = _extent(stretches, index, known)
    assumed = index == 0 and known.first_known is None and not known.complete
    designations = _number(description, issues, extent, assumed, cataloguing)
    _date(description, issues, extent)
    _fill_gaps(description, issues)
    titled = [n for n, issue in enumerate(issues) if issue.record.title_proper] or [0]
    history = History([issues[n] for n in titled], [designations[n] for n in titled], cataloguing)
    _recall(description, history)
    return description


def _extent(stretches: list[Stretch], index: int, known: Knowledge) -> Extent:
    """At a major change an end is known if the issues on both sides of it are in hand."""

    def meet(before: int) -> bool:
        last, first = stretches[before].issues[-1], stretches[before + 1].issues[0]
        return known.complete or follows(last.designation, first.designation)

    start = stretches[index].issues[0].designation
    first_known = known.complete or all(count <= 1 for count in start.counts)
    if index:
        first_known = meet(index - 1) or (
            first_known and bool(start.counts) and not start.year_leads
        )
    elif known.first_known is not None:
        first_known = known.first_known
    if index < len(stretches) - 1:
        return Extent(False, True, first_known, meet(index), known.complete)
    return Extent(known.ceased, known.closed, first_known, known.last_known, known.complete)


def _number(
    description: _Description, issues: list[Issue], extent: Extent, assumed: bool, cataloguing: str
) -> list[str]:
    """Sets the numbering statement, and returns each issue's designation in its style."""
    printed = [issue.record.numbering or "" for issue in issues]
    statement = describe_run(printed, extent, description.record.language, cataloguing)
    if statement is None:
        description.cite("numbering", "", "2.6", "no issue shows a number or a date")
        return printed
    first = issues[0].designation
    doubts = [
        f"the designation of {issue.draft.source} is missing or unsure"
        for issue in issues
        if not issue.designation or "numbering" in issue.draft.review
    ]
    if statement.supplied:
        doubts.append("a new sequence or a designation is inferred from the issues in hand")
    if assumed and extent.first_known and (first.year_leads or not first.counts):
        doubts.append("the earliest issue in hand is taken for the first")
    description.record.numbering = statement.text
    description.cite(
        "numbering", statement.text, "2.6", "; ".join(doubts) or None, " | ".join(printed)
    )
    for note in statement.notes:
        description.record.notes.append(note)
        description.cite("notes", note, "2.17.5")
    return statement.designations


def _date(description: _Description, issues: list[Issue], extent: Extent) -> None:
    """The years of the first and last issue; in brackets where they are inferred (2.8.6.5)."""
    ends = [(issues[0], extent.first_known), (issues[-1], extent.last_known)][: 1 + extent.ended]
    years = [_year(issue, known) for issue, known in ends]
    if not years[0]:
        description.cite("date", "", "2.8.6.5", "the earliest issue shows no year")
        return
    if extent.ended and not (extent.last_known and years[-1]):
        years[-1] = "[?]"
    text = "-".join(dict.fromkeys(years)) + "-" * (not extent.ended)
    text = re.sub(r"\]-\[(?=\d)", "-", text)
    description.record.date = text
    doubt = "the first or last issue is not in hand" if "?" in text else None
    description.cite("date", text, "2.8.6.5", doubt)


def _year(issue: Issue, known: bool) -> str:
    date = issue.record.date or ""
    if known and re.fullmatch(r"\d{4}", date):
        return date
    inferred = re.fullmatch(r"\[?(\d{4})\??\]?", date)
    year = inferred[1] if inferred else issue.year
    return f"[{year}{'' if known else '?'}]" if year else ""


def _fill_gaps(description: _Description, issues: list[Issue]) -> None:
    """An issue often leaves out the imprint or the ISSN without having lost them."""
    record = description.record
    stating = next((issue for issue in reversed(issues) if imprint(issue.record)), None)
    numbered = next((issue for issue in reversed(issues) if issue.record.issn), None)
    for source, element, rule in (
        (stating, "places", "2.8.1.5"),
        (stating, "publishers", "2.8.1.5"),
        (numbered, "issn", "2.15"),
    ):
        if source and source is not description.latest and getattr(source.record, element):
            setattr(record, element, list(getattr(source.record, element)))
            description.draft.evidence[:] = [
                e for e in description.draft.evidence if e.element != element
            ]
            for value in getattr(record, element):
                description.cite(element, value, rule, f"taken from {source.draft.source}")


def _recall(description: _Description, history: History) -> None:
    record = description.record
    record.earlier_titles = history.earlier_titles()
    for earlier in record.earlier_titles:
        old = next(i.record for i in history.issues if i.record.title_proper == earlier.title)
        change = change_between(old, record)
        doubt: str | None
        if change.change == "major":
            rule, doubt = (
                "2.3.2.13.2 g)",
                "the title seems to fluctuate, and so makes no new record",
            )
        else:
            rule, doubt = change.rule, change.reason if change.doubtful else None
        description.cite("earlier_titles", earlier.title, rule, doubt)
    for title in history.variant_titles():
        if title not in (record.title_proper, *record.variant_titles):
            record.variant_titles.append(title)
            description.cite("variant_titles", title, "2.3.6")
    for note, rule in history.notes():
        record.notes.append(note)
        description.cite("notes", note, rule)


def _link(stretch: Stretch, earlier: _Description, later: _Description) -> None:
    change = stretch.ended_by
    assert change is not None
    unsure = any("title_proper" in side.draft.review for side in (earlier, later))
    doubt = f"a major change, if the titles are read rightly: {change.reason}" if unsure else None
    doubt = change.reason if change.doubtful else doubt
    if not change.linked:
        later.cite("title_proper", later.record.title_proper or "", change.rule, change.reason)
        return
    earlier.record.links.append(Link("continued by", later.record.title_proper or ""))
    later.record.links.append(Link("continues", earlier.record.title_proper or ""))
    for side in (earlier, later):
        side.cite("links", side.record.links[-1].title, change.rule, doubt)
