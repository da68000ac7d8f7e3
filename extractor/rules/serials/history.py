"""What earlier issues had and the latest has not: earlier titles and notes (RDA 2.3.7, 2.17)."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from extractor.lexicon import cue_file
from extractor.record import EarlierTitle, Record
from extractor.rules.cue import Cue
from extractor.rules.numbering.designation import capitalised
from extractor.rules.numbering.extrapolation import follows
from extractor.rules.serials.alignment import equivalent
from extractor.rules.serials.issues import Issue
from extractor.rules.serials.words import words_of

EDITOR = Cue("roles", "edt")
LINK = Cue("persons", "link")

_CONSTANT_CHANGE = 3  # earlier forms; from here on one note says that the element varies


@dataclass
class Phase:
    """One form of an element, and the positions of the issues that have it."""

    value: str
    at: list[int]

    @property
    def interrupted(self) -> bool:
        return self.at[-1] - self.at[0] >= len(self.at)


class History:
    def __init__(self, issues: Sequence[Issue], designations: Sequence[str], cataloguing: str):
        self.issues = issues
        self.designations = designations
        self.phrases: dict[str, str] = cue_file("title_changes")["notes"][cataloguing]

    def earlier_titles(self) -> list[EarlierTitle]:
        phases = self._phases(lambda r: r.title_proper, _same_letters)
        return [EarlierTitle(phase.value, self._span(phase)) for phase in phases]

    def variant_titles(self) -> list[str]:
        """Former subtitles and parallel titles stay searchable."""
        return [
            capitalised(phase.value)
            for element in ("other_title_information", "parallel_titles")
            for phase in self._phases(_joined(element, " : "))
        ]

    def notes(self) -> Iterator[tuple[str, str]]:
        """Each note with its rule."""
        yield from self._title_notes("other_title_information", "2.3.4.7.2")
        yield from self._title_notes("parallel_titles", "2.3.3.5.2")
        for phase in self._phases(_joined("responsibility", " ; ")):
            label, names = self._function(phase.value)
            yield f"{label} {self._span(phase)}: {names}", "2.4.1.10"
        yield from self._edition_notes()
        yield from self._imprint_notes()
        for phase in self._phases(lambda r: " ; ".join(s.partition(" ; ")[0] for s in r.series)):
            span = self.phrases["initially"] if phase.at[0] == 0 else self._span(phase)
            yield f"{self.phrases['series']} {span}: {phase.value}", "2.12.1.6"

    def _title_notes(self, element: str, rule: str) -> Iterator[tuple[str, str]]:
        phases = self._phases(_joined(element, " : "))
        if len(phases) >= _CONSTANT_CHANGE:
            yield self.phrases[f"{element}_varies"], rule
            return
        for phase in phases:
            last = self.issues[phase.at[-1]].year
            known = last and phase.at[0] == 0 and not phase.interrupted and self._end_known(phase)
            span = self.phrases["until"].format(last) if known else self._span(phase)
            yield f"{self.phrases[element]} {span}: {phase.value}", rule

    def _edition_notes(self) -> Iterator[tuple[str, str]]:
        for phase in self._phases(lambda record: record.edition):
            yield f"{self.phrases['edition']} {self._span(phase)}: {phase.value}", "2.5.1.6.2"
        latest = self.issues[-1].record.edition
        if latest and not self.issues[0].record.edition:
            yield self.phrases["no_edition"].format(latest), "2.5.1.6.2"

    def _imprint_notes(self) -> Iterator[tuple[str, str]]:
        stated = [issue.record for issue in self.issues if imprint(issue.record)]
        phases = self._phases(imprint, _same_imprint, imprint(stated[-1])) if stated else []
        varied = len(phases) >= _CONSTANT_CHANGE
        for phase in phases[:1] if varied else phases:
            yield f"{self.phrases['imprint']} {self._years(phase)}: {phase.value}", "2.8.1.5"
        for element, phrase in (("publishers", "publishers_vary"), ("places", "places_vary")):
            if varied and len({tuple(getattr(r, element)) for r in stated}) >= _CONSTANT_CHANGE:
                yield self.phrases[phrase], "2.8.1.5"

    def _phases(
        self,
        value_of: Callable[[Record], str | None],
        same: Callable[[str, str], bool] | None = None,
        latest: str | None = None,
    ) -> list[Phase]:
        """The forms other than the latest, in the order in which they first appear."""
        same = same or _same_wording
        phases = [Phase(latest or value_of(self.issues[-1].record) or "", [])]
        for position, issue in enumerate(self.issues):
            if value := value_of(issue.record):
                phase = next((phase for phase in phases if same(phase.value, value)), None)
                if phase is None:
                    phases.append(phase := Phase(value, []))
                phase.at.append(position)
        return phases[1:]

    def _end_known(self, phase: Phase) -> bool:
        last, after = (self.issues[phase.at[-1] + step] for step in (0, 1))
        return follows(last.designation, after.designation)

    def _span(self, phase: Phase) -> str:
        first, last = self.designations[phase.at[0]], self.designations[phase.at[-1]]
        if phase.interrupted:
            return self.phrases["partly"]
        if not (first and last):
            return self.phrases["formerly"]
        if not self._end_known(phase):
            return capitalised(f"{first}-[?]")
        return capitalised(first if first == last else f"{first}-{last}")

    def _years(self, phase: Phase) -> str:
        first, last, after = (
            self.issues[n].year for n in (phase.at[0], phase.at[-1], phase.at[-1] + 1)
        )
        if phase.interrupted or not (first and last):
            return self.phrases["partly" if phase.interrupted else "formerly"]
        if not after or after - last > 1:
            return f"{first}-[?]"
        return str(first) if first == last else f"{first}-{last}"

    def _function(self, statement: str) -> tuple[str, str]:
        """A note names the function in the cataloguing language, or quotes the statement."""
        editor = EDITOR.opens(statement)
        names = statement[editor.end() :].lstrip(" :") if editor else ""
        if not names or " ; " in statement or not (names[0].isupper() or LINK.opens(names)):
            return self.phrases["responsibility"], statement
        if not LINK.after(names)[:1].isupper():
            return self.phrases["responsibility"], statement
        return self.phrases["editor"], LINK.after(names)


def imprint(record: Record) -> str:
    """Place and publisher, as far as the issue states them."""
    parts = (
        [name for name in names if name[:1] != "["] for names in (record.places, record.publishers)
    )
    return " : ".join(filter(None, map(" ; ".join, parts)))


def _joined(element: str, mark: str) -> Callable[[Record], str]:
    return lambda record: mark.join(getattr(record, element))


def _same_letters(one: str, other: str) -> bool:
    return one.lower().split() == other.lower().split()


def _same_wording(one: str, other: str) -> bool:
    return one == other or equivalent(words_of(one), words_of(other))


def _same_imprint(one: str, other: str) -> bool:
    """An issue that names only the place or only the publisher shows no change."""
    return _same_wording(one, other) or one in other.split(" : ") or other in one.split(" : ")
