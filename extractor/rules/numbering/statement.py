"""The numbering statement for a whole run, with its notes (RDA 2.6, 2.17.5)."""

from __future__ import annotations

from collections import abc
from dataclasses import dataclass, replace
from itertools import pairwise

from extractor.errors import InputError
from extractor.lexicon import cue_file
from extractor.rules.numbering.designation import Designation, capitalised
from extractor.rules.numbering.extrapolation import extrapolate
from extractor.rules.numbering.issue import read_systems
from extractor.rules.numbering.sequences import Sequence, split_sequences


@dataclass(frozen=True)
class Extent:
    """What the cataloguer knows of a run beyond its issues."""

    ceased: bool = False  # nothing more appeared
    closed: bool = False  # the run has ended, be it by a change of title
    first_known: bool = True  # the earliest issue given is the first
    last_known: bool = True
    complete: bool = False  # every issue is given, so a gap is a gap in the numbering

    @property
    def ended(self) -> bool:
        return self.ceased or self.closed


@dataclass(frozen=True)
class Statement:
    text: str
    notes: list[str]
    designations: list[str]  # of each issue as the run shows it; empty where there is none
    supplied: bool  # a designation or a new sequence rests on inference


def numbering_statement(
    issues: abc.Sequence[str],
    ceased: bool = False,
    closed: bool = False,
    first_known: bool = True,
    last_known: bool = True,
    language: str | None = None,
) -> str:
    """The statement for `issues`: what each prints, in order of publication, or "" if nothing.

    `language` is that of the title proper, as an ISO 639-2/B code.
    """
    issues = [issues] if isinstance(issues, str) else issues
    statement = describe_run(issues, Extent(ceased, closed, first_known, last_known), language)
    if statement is None:
        raise InputError("no-numbering", "none of the issues has a number or a date")
    return statement.text


def describe_run(
    printed: abc.Sequence[str], extent: Extent, language: str | None, cataloguing: str = "ger"
) -> Statement | None:
    """None if no issue has a designation."""
    phrases: dict[str, str] = cue_file("numbering")["supplied"][cataloguing]
    read = [read_systems(text, language) for text in printed]
    numbered = [index for index, systems in enumerate(read) if systems]
    if not numbered:
        return None
    if any(len(read[index]) == 1 for index in numbered):  # a second count must last the whole run
        read = [[max(s, key=lambda d: len(str(d)))] if s else [] for s in read]
    before, after = numbered[0], (len(read) - 1 - numbered[-1]) * extent.ended
    runs = [
        split_sequences(list(system), extent.first_known)
        for system in zip(*(read[index] for index in numbered), strict=True)
    ]
    texts = [_run_text(run, extent, before, after, phrases["new_sequence"]) for run in runs]
    text = " = ".join(capitalised(text) for text in texts)
    if len(runs) == 1 and not runs[0][0].issues[0].levels:
        text = _split_calendars(text)
    issues = [issue for sequence in runs[0] for issue in sequence.issues]
    shown = dict(zip(numbered, map(str, issues), strict=True))
    notes = [phrases["begins"].format(issues[0])] * bool(before)
    notes += [phrases["ends"].format(issues[-1])] * bool(after)
    notes += [note for s in runs[0] for note in _irregularities(s, extent.complete, phrases)]
    return Statement(
        f"{text} ; {phrases['ceased']}" if extent.ceased else text,
        [capitalised(note) for note in dict.fromkeys(notes)],
        [shown.get(index, "") for index in range(len(read))],
        bool(before or after or len(runs[0]) > 1),
    )


def _run_text(run: list[Sequence], extent: Extent, before: int, after: int, label: str) -> str:
    """`before` and `after` count the unnumbered issues at the two ends."""
    spans = []
    for sequence in run:
        opens, closes = sequence is run[0], sequence is run[-1]
        issues = _without_repeats(sequence.issues)
        first = _end(issues, -before * opens)
        last = _end([replace(i, sequence="") for i in reversed(issues)], after * closes)
        lone = len(issues) == 1 and not (before and opens) and not (after and closes)
        if sequence.restarted:
            first = f"{label}, {first}"
        first_unseen = opens and not extent.first_known
        last_unseen = closes and extent.ended and not extent.last_known
        if closes and not extent.ended:
            spans.append(first + " [?]" * first_unseen + "-" * (not (lone and first_unseen)))
        elif lone:
            spans.append(first + " [?]" * (first_unseen or last_unseen))
        else:
            spans.append(f"{first}{' [?]' * first_unseen}-{last}{' [?]' * last_unseen}")
    return " ; ".join(spans)


def _without_repeats(issues: list[Designation]) -> list[Designation]:
    """A second copy, a later edition and a further volume of one issue change nothing."""
    kept: list[Designation] = []
    for issue in issues:
        again = issue.later_edition and any(issue.levels == other.levels for other in kept)
        if not (again and issue.levels) and str(issue) not in map(str, kept):
            kept.append(issue)
    return kept


def _end(issues: list[Designation], steps: int) -> str:
    """`issues` run from that end inwards."""
    if not steps:
        return str(issues[0])
    return f"[{extrapolate(issues[0], issues[1] if len(issues) > 1 else None, steps)}]"


def _split_calendars(text: str) -> str:
    """Years of two calendars with no count are two systems: "1380- = 1960-"."""
    ends = [end.split(" = ") for end in text.split("-")]
    if any(len(end) != 2 for end in ends if end != [""]):
        return text
    return " = ".join("-".join(end[-side] for end in ends) for side in (0, 1))


def _irregularities(sequence: Sequence, complete: bool, phrases: dict[str, str]) -> list[str]:
    issues = _without_repeats(sequence.issues)
    cases: dict[str, list[str]] = {"doubled": [], "skipped": [], "unpublished": []}
    for one, other in pairwise(issues):
        if not one.counts or one.year_leads or one.counts[:-1] != other.counts[:-1]:
            continue
        years = other.year.value - one.year.value if one.year and other.year else 0
        if one.counts == other.counts and years and one.levels[-1].kind != "annual":
            cases["doubled"].append(str(Designation(one.levels)))
        elif complete and other.counts and not sequence.disordered:
            missing = other.counts[-1] - (one.levels[-1].last or one.counts[-1]) - 1
            # Where the years have the same gap, the volume is missing and not just its number.
            kind = "unpublished" if years == missing + 1 else "skipped"
            base = one if kind == "unpublished" else Designation(one.levels)
            cases[kind] += [str(extrapolate(base, other, n + 1)) for n in range(min(missing, 50))]
    joint = f" {phrases['and']} "
    notes = [phrases[kind].format(joint.join(found)) for kind, found in cases.items() if found]
    notes += [phrases["disorder"]] * sequence.disordered
    notes += [phrases["later_editions"]] * any(i.later_edition for i in sequence.issues)
    pieces = max(issue.piece or 0 for issue in sequence.issues)
    return notes + [phrases["split"].format(pieces)] * (pieces > 1)
