"""Where a run of issues starts a new sequence, and which sequences restart each year (RDA 2.6)."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import pairwise

from extractor.rules.numbering.designation import Designation
from extractor.rules.numbering.issue import can_restart_yearly

_MONTHS = 12
_EARLY_VOLUMES = 5  # a set that opens with one of these may still bring its first volume


@dataclass
class Sequence:
    issues: list[Designation]
    restarted: bool = False  # silently, so that "[Neue Folge]" is supplied
    yearly: bool = False
    disordered: bool = False

    @property
    def ran_on(self) -> bool:
        """The count was seen to go on from one year into the next."""
        return not self.yearly and any(
            0 < _years_between(one, other) <= other.counts[0] - one.counts[0]
            for one, other in pairwise(issue for issue in self.issues if issue.counts)
        )


def split_sequences(issues: list[Designation], first_known: bool) -> list[Sequence]:
    sequences = [Sequence([issues[0]])]
    for index, issue in enumerate(issues[1:], 1):
        current = sequences[-1]
        labelled = issue.sequence not in ("", *(other.sequence for other in current.issues))
        regular = [other for other in (*current.issues, issue) if not _is_special(other)][-2:]
        switches = not _is_special(issue) and _is_counted(regular[0]) != _is_counted(issue)
        if labelled or switches:
            sequences.append(Sequence([issue]))
        elif issue.counts and _restarts(current, issues[index:], first_known):
            sequences.append(Sequence([issue], restarted=True))
        else:
            current.issues.append(issue)
    for sequence in sequences:
        sequence.issues = _slower_first(_with_leading_years(sequence))
    return sequences


def _is_special(issue: Designation) -> bool:
    """A trial or special issue stands outside the count."""
    return [level.kind for level in issue.levels] == ["supplement"]


def _is_counted(issue: Designation) -> bool:
    return any(not level.is_year for level in issue.levels)


def _years_between(one: Designation, other: Designation) -> int:
    return other.year.value - one.year.value if one.year and other.year else 0


def _restarts(current: Sequence, coming: list[Designation], first_known: bool) -> bool:
    """Also notes on `current` what the step to the next issue shows of its pattern."""
    before, issue = current.issues[-1], coming[0]
    if not before.counts or issue.later_edition or any(v.is_year for v in issue.levels):
        return False
    if len(before.counts) != len(issue.counts):
        top_goes_on = before.levels[0].kind == issue.levels[0].kind
        top_goes_on = top_goes_on and issue.counts[0] >= before.counts[0]
        return not (top_goes_on or 0 < issue.counts[-1] - before.counts[-1] <= _MONTHS)
    seen = [other.counts[0] for other in current.issues if other.counts]
    value, years = issue.counts[0], _years_between(before, issue)
    if value > seen[-1]:
        return current.yearly and years > 0 and value > max(seen) and _runs_on(coming)
    if years > 0 and can_restart_yearly(issue.levels):
        if issue.year_leads and not before.year_leads and max(seen) > _MONTHS:
            return True
        if current.ran_on:
            current.yearly = 1 < value < seen[-1] <= _MONTHS
        else:
            current.yearly |= years == 1 or value >= min(seen) or issue.year_leads
        if current.yearly:
            return False
    if value == seen[-1]:
        return False
    late_first = first_known and value < min(seen) and (len(seen) == 1 or seen[0] <= _EARLY_VOLUMES)
    if value <= 1 and not late_first:
        return True
    current.disordered = True
    return False


def _runs_on(issues: list[Designation]) -> bool:
    counts = [issue.counts for issue in issues]
    return counts == sorted(counts) and Sequence(issues).ran_on


def _with_leading_years(sequence: Sequence) -> list[Designation]:
    """What the run shows outweighs what the layout of one issue suggests."""
    steps = [(a, b) for a, b in pairwise(sequence.issues) if a.counts and b.counts]
    continuous = any(
        _years_between(a, b) > 0 and b.counts[0] == (a.levels[0].last or 0) + 1 for a, b in steps
    )
    printed = any(issue.year_leads for issue in sequence.issues)
    leads = sequence.yearly or (printed and not continuous)
    return [replace(i, year_leads=leads and can_restart_yearly(i.levels)) for i in sequence.issues]


def _slower_first(issues: list[Designation]) -> list[Designation]:
    """Where the captions do not tell which of two counts is the higher, the run does."""
    if not all(len(i.counts) == len(i.levels) == 2 for i in issues):
        return issues
    if any(level.counts_volumes for issue in issues for level in issue.levels):
        return issues
    upper, lower = (sum(a.counts[n] != b.counts[n] for a, b in pairwise(issues)) for n in (0, 1))
    return [replace(i, levels=i.levels[::-1]) for i in issues] if 0 < lower < upper else issues
