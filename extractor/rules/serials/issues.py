"""The issues of a serial in order of publication, and where they need a new record (RDA 1.6.2)."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from extractor.record import Draft, Record
from extractor.rules.numbering.designation import Designation
from extractor.rules.numbering.issue import read_systems
from extractor.rules.serials.titles import TitleChange, title_change
from extractor.rules.serials.words import words_of


@dataclass(frozen=True)
class Issue:
    draft: Draft
    record: Record
    designation: Designation  # empty if it has none

    @classmethod
    def of(cls, draft: Draft, record: Record) -> Issue:
        systems = read_systems(record.numbering or "", record.language)
        return cls(draft, record, max(systems, key=lambda s: len(str(s)), default=Designation()))

    @property
    def year(self) -> int | None:
        if year := self.designation.year:
            return year.value
        published = re.search(r"\d{4}", self.record.date or "")
        return int(published[0]) if published else None

    @property
    def month(self) -> int:
        chronology = self.designation.chronology
        return (chronology.month if chronology else None) or 0

    @property
    def day(self) -> int:
        day = self.designation.chronology.first("day") if self.designation.chronology else None
        return day.value if day else 0


@dataclass
class Stretch:
    """The issues of one record, and the major change that ends it."""

    issues: list[Issue]
    ended_by: TitleChange | None = None


def in_order(issues: Sequence[Issue]) -> list[Issue]:
    """By year and count. An issue that shows no year goes where its count puts it."""

    def by_count(issue: Issue) -> tuple[bool, tuple[int, ...]]:
        return bool(issue.designation.sequence), issue.designation.counts

    def by_date(issue: Issue) -> tuple[object, ...]:
        peers = [other for other in issues if other.year == issue.year]
        month = issue.month if all(other.month for other in peers) else 0
        day = issue.day if month and all(other.day for other in peers) else 0
        return issue.year, month, day, by_count(issue), issue.month, issue.day, issue.draft.source

    ordered = sorted((issue for issue in issues if issue.year), key=by_date)
    undated = [issue for issue in issues if not issue.year]
    for issue in sorted(undated, key=lambda issue: (by_count(issue), issue.draft.source)):
        below = [n for n, other in enumerate(ordered, 1) if by_count(other) <= by_count(issue)]
        ordered.insert(max(below, default=0), issue)
    return ordered


def change_between(earlier: Record, later: Record) -> TitleChange:
    creators = dict.fromkeys(filter(None, map(_creator_body, (earlier, later))))
    return title_change(
        earlier.title_proper or "",
        later.title_proper or "",
        list(creators),
        earlier.parallel_titles,
        later.parallel_titles,
    )


def split_at_major_changes(issues: Sequence[Issue]) -> list[Stretch]:
    stretches = [Stretch([issues[0]])]
    last_titled = issues[0]
    for issue in issues[1:]:
        if issue.record.title_proper and last_titled.record.title_proper:
            change = change_between(last_titled.record, issue.record)
            if change.change == "major":
                stretches[-1].ended_by = change
                stretches.append(Stretch([]))
        stretches[-1].issues.append(issue)
        last_titled = issue if issue.record.title_proper else last_titled
    return _without_fluctuations(stretches)


def _creator_body(record: Record) -> str | None:
    """A body is the creator if it is named as such, or issues its own reports (19.2.1.1.1)."""
    own_report = any(word.is_a("administrative") for word in words_of(record.title_proper or ""))
    bodies = [agent.name for agent in record.agents if agent.kind == "body"]
    if record.first_creator in bodies:
        return record.first_creator
    return bodies[0] if bodies and own_report else None


def _without_fluctuations(stretches: list[Stretch]) -> list[Stretch]:
    """A title that gives way again within a year, or alternates, is minor (2.3.2.13.2 g)."""
    merged: list[Stretch] = []
    for index, stretch in enumerate(stretches):
        merged.append(stretch)
        if len(merged) < 2:
            continue
        back = len(merged) > 2 and _same_title(merged[-3].issues[-1], stretch.issues[0])
        alternates = back and index + 1 < len(stretches)
        alternates = alternates and _same_title(
            merged[-2].issues[-1], stretches[index + 1].issues[0]
        )
        brief = back and _is_brief(merged[-2].issues[0], stretch.issues[0])
        regular = alternates and len(merged[-2].issues) == len(stretch.issues) == 1
        known = len(stretch.issues) == 1 and _alternated(merged[-2].issues, stretch.issues[0])
        span = 3 if brief or regular else 2 if known else 0
        if span and not _have_own_issns(merged[-span:]):
            issues = [issue for part in merged[-span:] for issue in part.issues]
            merged[-span:] = [replace(stretch, issues=issues)]
    return merged


def _same_title(one: Issue, other: Issue) -> bool:
    return change_between(one.record, other.record).change != "major"


def _alternated(before: list[Issue], issue: Issue) -> bool:
    return len(before) > 2 and _same_title(before[-2], issue)


def _is_brief(start: Issue, end: Issue) -> bool:
    if not (start.year and end.year):
        return False
    dated = start.month and end.month
    return (end.year - start.year) * 12 + (end.month - start.month if dated else 0) < 12


def _have_own_issns(stretches: list[Stretch]) -> bool:
    one, other = ({n for issue in s.issues for n in issue.record.issn} for s in stretches[-2:])
    return bool(one and other and not one & other)
