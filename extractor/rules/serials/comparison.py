"""One description or two? For serials by the title (RDA 2.3.2.13), for books by 2.1."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from extractor.lexicon.names import is_forename
from extractor.record import Record
from extractor.rules.numbering.issue import part_designation
from extractor.rules.serials.alignment import differences, equivalent
from extractor.rules.serials.history import imprint
from extractor.rules.serials.issues import change_between
from extractor.rules.serials.titles import title_change
from extractor.rules.serials.words import Word, keys, words_of


@dataclass(frozen=True)
class Finding:
    element: str  # a field of Record
    earlier: str
    later: str
    new_description: bool
    rule: str
    reason: str
    doubtful: bool = False


@dataclass(frozen=True)
class Verdict:
    change: str  # serials: major, minor or none; books: edition or reprint
    group: str | None
    rule: str
    findings: list[Finding]

    @property
    def new_description(self) -> bool:
        return self.change in ("major", "edition")

    @property
    def doubtful(self) -> bool:
        """One sure reason for a new description outweighs every doubt."""
        sure = any(f.new_description and not f.doubtful for f in self.findings)
        return not sure and any(f.doubtful for f in self.findings)

    def distrusting(self, elements: Sequence[str]) -> Verdict:
        """A difference in an element that was flagged for review may be a misreading."""
        findings = [replace(f, doubtful=f.doubtful or f.element in elements) for f in self.findings]
        return replace(self, findings=findings)


def compare_serials(earlier: Record, later: Record, bodies: Sequence[str] = ()) -> Verdict:
    titles = (earlier.title_proper or "", later.title_proper or "")
    if bodies:
        change = title_change(*titles, bodies, earlier.parallel_titles, later.parallel_titles)
    else:
        change = change_between(earlier, later)
    major = change.change == "major"
    finding = Finding("title_proper", *titles, major, change.rule, change.reason, change.doubtful)
    findings = [finding] if change.change != "none" else []
    for element, rule, one, other in (
        ("edition", "2.5.1.6.2", earlier.edition or "", later.edition or ""),
        ("publishers", "2.8.1.5", imprint(earlier), imprint(later)),
    ):
        if one and other and not _same(one, other):
            scope = element == "edition"  # which may need a new record (1.6.2.5)
            reason = "a note, unless the coverage changes" if scope else "the change makes a note"
            findings.append(Finding(element, one, other, False, rule, reason, scope))
    return Verdict(change.change, change.group, change.rule, findings)


def compare_books(earlier: Record, later: Record) -> Verdict:
    checks = (_titles, _agents, _edition, _publishers, _date, _series, _others)
    findings = [finding for check in checks for finding in check(earlier, later)]
    new = any(finding.new_description for finding in findings)
    return Verdict("edition" if new else "reprint", None, "2.1", findings)


def _finding(
    element: str, earlier: Record, later: Record, new: bool, reason: str, doubtful: bool = False
) -> Finding:
    rule = "2.5.2.1" if element == "edition" and not new else "2.1"
    return Finding(
        element, _text(earlier, element), _text(later, element), new, rule, reason, doubtful
    )


def _text(record: Record, element: str) -> str:
    value = getattr(record, element)
    return " ; ".join(value) if isinstance(value, list) else value or ""


def _same(one: str, other: str) -> bool:
    return equivalent(words_of(one), words_of(other))


def _titles(earlier: Record, later: Record) -> Iterator[Finding]:
    """Case, punctuation and where the subtitle starts are the transcription's, not the book's."""
    elements = ("title_proper", "other_title_information", "numbering", "part_title")

    def letters(record: Record, *some: str) -> str:
        return "".join(word.key for e in some for word in words_of(_text(record, e)))

    if letters(earlier, *elements) == letters(later, *elements):
        return
    for element in elements:
        if letters(earlier, element) != letters(later, element):
            slight = _same(_text(earlier, element), _text(later, element))
            if not (slight and element == "numbering"):
                yield _finding(element, earlier, later, True, "the title differs", slight)


def _agents(earlier: Record, later: Record) -> Iterator[Finding]:
    one, other = ([words_of(a.name) for a in record.agents] for record in (earlier, later))
    if not (one or other):
        one, other = ([words_of(s) for s in r.responsibility] for r in (earlier, later))
    kept = all(any(equivalent(a, b) for b in other) for a in one)
    if not kept or len(one) != len(other):
        yield _finding(
            "responsibility", earlier, later, True, "other agents are named", not (one and other)
        )


def _edition(earlier: Record, later: Record) -> Iterator[Finding]:
    one, other = (words_of(record.edition or "") for record in (earlier, later))
    left = [d for d in differences(one, other) if not d.group]
    words = [one[i] for d in left for i in d.earlier] + [other[i] for d in left for i in d.later]
    telling = [word for word in words if not word.is_a("edition_word")]
    if not telling:
        return
    if all(word.is_a("binding") for word in telling):
        yield _finding("edition", earlier, later, False, "the statement only names the binding")
    elif not (one and other) and equivalent(telling, words_of("1")):
        yield _finding("edition", earlier, later, False, "a first edition need not say so", True)
    elif _is_bare_count(one) and _is_bare_count(other) and _year(earlier) == _year(later) != "":
        yield _finding(
            "edition", earlier, later, False, "bare counts in one year are printings", True
        )
    else:
        yield _finding("edition", earlier, later, True, "the edition differs")


def _is_bare_count(words: list[Word]) -> bool:
    return len(words) == 2 and words[0].key.isdigit() and words[1].is_a("edition_word")


def _publishers(earlier: Record, later: Record) -> Iterator[Finding]:
    one, other = (_houses(record) for record in (earlier, later))
    if not (one and other) or earlier.publishers == later.publishers:
        return
    if equivalent(one[0], other[0]) or any(equivalent(one[0], house) for house in other):
        yield _finding("publishers", earlier, later, False, "a variation of the same name")
    elif _is_fuller(one[0], other[0]) or _is_fuller(other[0], one[0]):
        yield _finding("publishers", earlier, later, False, "a fuller form of the name", True)
    else:
        related = bool({w.key for w in one[0]} & {w.key for w in other[0]})
        yield _finding("publishers", earlier, later, True, "another or a renamed house", related)


def _houses(record: Record) -> list[list[Word]]:
    """The distinctive words of each stated publisher. A print service is none."""
    names = [name for name in record.publishers if not name.startswith("[")]
    names = [n for n in names if not any(s in n.casefold() for s in keys("print_service"))]
    return [[word for word in words_of(name) if not word.is_a("house")] for name in names]


def _is_fuller(full: list[Word], short: list[Word]) -> bool:
    """By forenames or initials, as in "C.H. Beck"."""
    extra = len(full) - len(short)
    given = all(
        (len(word.key) <= 2 and not word.linking) or is_forename(word.text) for word in full[:extra]
    )
    return extra > 0 and given and equivalent(full[extra:], short)


def _year(record: Record) -> str:
    year = re.search(r"\d{4}", record.date or "")
    return year[0] if year else ""


def _date(earlier: Record, later: Record) -> Iterator[Finding]:
    if not (_year(earlier) and _year(later)) or _year(earlier) == _year(later):
        return
    if all(re.fullmatch(r"\[?\d{4}\]?", record.date or "") for record in (earlier, later)):
        inferred = "[" in f"{earlier.date}{later.date}"
        yield _finding("date", earlier, later, True, "the date of publication differs", inferred)
    else:
        yield _finding("date", earlier, later, False, "one date is only an estimate", True)


def _series(earlier: Record, later: Record) -> Iterator[Finding]:
    def plain(series: str) -> str:
        title, _, number = series.partition(" ; ")
        return " ".join([title, *re.findall(r"\d+", part_designation([number], None) or "")])

    one, other = (sorted(map(plain, record.series)) for record in (earlier, later))
    if len(one) != len(other) or not all(map(_same, one, other)):
        yield _finding("series", earlier, later, True, "a series is added, lost or changed")


def _others(earlier: Record, later: Record) -> Iterator[Finding]:
    for element in ("isbn", "places"):
        if set(getattr(later, element)) - set(getattr(earlier, element)):
            yield _finding(element, earlier, later, False, "a shared record lists both")
    plates = [
        " ; ".join(i.value for i in record.identifiers if i.scheme == "plate")
        for record in (earlier, later)
    ]
    if all(plates) and plates[0] != plates[1]:
        yield Finding("identifiers", plates[0], plates[1], True, "2.1", "the plate number differs")
