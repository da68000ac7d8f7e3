"""From tokens to a designation: captions take their figures, then dates, then what is left.

level = ordinal caption | caption [caption] (figures | letter) | figures caption | figures
"""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from extractor.rules.cue import Cue
from extractor.rules.numbering.asides import USED, set_aside
from extractor.rules.numbering.calendars import jewish_year, republican_year, same_year
from extractor.rules.numbering.dates import NAMES, date_at
from extractor.rules.numbering.designation import Chronology, DatePart, Level, Year
from extractor.rules.numbering.figures import WEEKS, Figures, figures_at, is_year, kind_at
from extractor.rules.numbering.tokens import CAPTIONS, Token, tokenise

_COUNTED = (*CAPTIONS, "edition")
PERIOD = Cue("issuance", "counted_period")
_DAY_AND = ("figure", "join")


@dataclass
class Findings:
    """All that the text offers, repetitions and other languages included, by token position."""

    levels: dict[int, Level] = field(default_factory=dict)
    dates: dict[int, Chronology] = field(default_factory=dict)
    sequence: str = ""
    count_year: Year | None = None
    year_first: bool = False  # the layout suggests a count that restarts each year
    later_edition: bool = False
    piece: int | None = None
    leftovers: bool = False  # there are words that the grammar does not know


def parse(text: str, language: str | None, short_years: bool = True) -> Findings:
    """`short_years`: "76-2" may be the second issue of 1976."""
    tokens = list(tokenise(text, language))
    tokens = [  # "Woche vom 3. bis 9. Mai" counts no week
        token
        for at, token in enumerate(tokens)
        if token.kind != "filler" and (token.kind, kind_at(tokens, at + 1)) != ("week", "filler")
    ]
    tokens = [  # "lundi 15 et mardi 16 octobre"
        token
        for at, token in enumerate(tokens)
        if token.kind != "weekday" or (kind_at(tokens, at - 2), kind_at(tokens, at - 1)) != _DAY_AND
    ]
    found, aside = (_Parser(part, short_years).run() for part in set_aside(tokens))
    if not (found.levels or found.dates) and (aside.levels or aside.dates):
        return aside
    if not (found.levels or found.leftovers or aside.dates):  # "1re édition" above "2018"
        found.levels = {at: level for at, level in aside.levels.items() if level.kind == "edition"}
    short = found.count_year if found.count_year and len(found.count_year.text) == 2 else None
    years = {date.year.value for date in found.dates.values() if date.year}
    if short and short_years and years and not years & {short.value, short.value + 1}:
        return parse(text, language, short_years=False)  # "Nr. 11/1" of December 2013
    for level in aside.levels.values():
        if level.kind == "edition":
            found.later_edition = (level.value or 0) > 1
        elif level.caption:
            found.piece = level.value
    return found


class _Parser:
    def __init__(self, tokens: list[Token], short_years: bool) -> None:
        self.tokens = list(tokens)
        self.short_years = short_years
        self.found = Findings()

    def run(self) -> Findings:
        for step in (self._captioned, self._date, self._bare):
            for index in range(len(self.tokens)):
                step(index)
        self.found.leftovers = any(
            t.kind in ("word", "letter", "figure", "house") for t in self.tokens
        )
        return self.found

    def _kind(self, index: int) -> str:
        return kind_at(self.tokens, index)

    def _use(self, start: int, end: int) -> None:
        self.tokens[start:end] = [USED] * (end - start)

    def _captioned(self, index: int) -> None:
        token = self.tokens[index]
        if token.kind == "sequence":
            self.found.sequence = self.found.sequence or token.text
        elif token.kind == "figure":
            figures = figures_at(self.tokens, index)
            end = index + figures.length
            end += self._kind(end) == "line" and figures.members[0].spelled
            if token.ordinal and self._is_counted_period(end):
                self.tokens[end] = replace(self.tokens[end], kind="annual")
            if self._kind(end) in _COUNTED and self._stands_before(figures, end):
                last = figures.members[-1]
                self.found.levels[index] = Level(
                    figures.number(), token.value, last.value, self.tokens[end], number_first=True
                )
                self._use(index, end + 1)
        elif token.kind in _COUNTED:
            self._after_caption(index)

    def _is_counted_period(self, index: int) -> bool:
        """ "17. Wahlperiode" and "45. Geschäftsjahr" count as a volume does."""
        return self._kind(index) in ("term", "word") and bool(
            PERIOD.covers(self.tokens[index].text)
        )

    def _stands_before(self, figures: Figures, caption: int) -> bool:
        last = figures.members[-1]
        if is_year(last):
            return False
        if self._kind(caption + 1) == "figure" and not is_year(self.tokens[caption + 1]):
            # In "12. Heft 3" the caption has a figure of its own; not so in "1. Band 2. Heft".
            after = caption + 1 + figures_at(self.tokens, caption + 1).length
            own = (
                self._kind(after) not in (*_COUNTED, *NAMES) and not self.tokens[after - 1].ordinal
            )
            return last.ordinal and not (own and self.tokens[caption].kind == "number")
        return last.ordinal or (not last.spelled and self.tokens[caption].kind == "annual")

    def _after_caption(self, index: int) -> None:
        caption, at = self.tokens[index], index + 1
        if self._kind(at) == "join" and self._kind(at + 1) == caption.kind:  # "Bd./Vol. 3"
            at += 2
        if self._kind(at) == "number" and caption.kind != "annual":  # "Heft Nr. 3"
            caption, at = replace(caption, text=f"{caption.text} {self.tokens[at].text}"), at + 1
        if self._kind(at) == "mark" and self.tokens[at].text in ":.":
            at += 1
        if self._kind(at) == "line" and self._kind(at + 1) == "figure":
            at += self._kind(at + 2) not in (*_COUNTED, *NAMES)
        if self._kind(at) == "letter":  # "Heft M 312", "volume P-262"
            joined = self._kind(at + 1) == "join"
            code = self.tokens[at : at + 1 + (1 + joined) * self._is_plain_figure(at + 1 + joined)]
            number = ("" if joined else " ").join(token.text for token in code)
            self.found.levels[index] = Level(number, caption=caption)
            self._use(index, at + len(code))
        elif self._kind(at) == "figure" and not self._opens_date(caption, index, at):
            figures = figures_at(self.tokens, at)
            first = figures.members[0]
            year = republican_year(f"{caption.text} {first.printed.rstrip('.')}", first.value)
            if year and caption.text == "an":
                self.found.dates[index] = Chronology.of(year)
            else:
                self._level(index, figures, replace(caption, spaced=first.spaced))
            self._use(index, at + figures.length)
        elif caption.kind == "supplement":
            self.found.levels[index] = Level("", caption=caption)

    def _is_plain_figure(self, index: int) -> bool:
        last = self._kind(index) == "figure" and self._kind(index + 1) == "line"
        return last and not is_year(self.tokens[index])

    def _opens_date(self, caption: Token, index: int, at: int) -> bool:
        """ "Ausgabe 3. März 2001" and "7. Mai Anno 1762" have no count."""
        if (
            self._kind(index - 1) == "month"
            and caption.kind == "annual"
            and is_year(self.tokens[at])
        ):
            self.tokens[index : at + 1] = [self.tokens[at], *[USED] * (at - index)]
            return True
        end = at + figures_at(self.tokens, at).length
        dated = self._kind(end) in ("month", "term") and self.tokens[end - 1].ordinal
        return dated and caption.text.lower().startswith(("ausg", "edi", "édi"))

    def _level(self, index: int, figures: Figures, caption: Token | None) -> None:
        counts_issues = not caption or caption.kind in ("issue", "number", "week")
        after_title = not caption and self._kind(index - 1) == "word"
        year, count = figures.year_and_count(self.short_years and counts_issues, span=after_title)
        if not count.members:
            assert year is not None
            if caption:
                self.found.levels[index] = Level(year.text, year.value, None, caption, is_year=True)
            else:
                self.found.dates[index] = Chronology.of(year)
                self.found.year_first |= not after_title and self._count_follows(
                    index + figures.length
                )
            return
        first, last = count.members[0], count.members[-1]
        numbered = any(
            v.counts_issues and v.value != first.value for v in self.found.levels.values()
        )
        if year and numbered and not caption and figures.length == 3 and first.value <= 12:
            month = DatePart("month", f"{first.text}/", first.value)  # "Nr. 45, 03/2020"
            self.found.dates[index] = Chronology(
                (month, DatePart("year", year.text, year.value, ""))
            )
            return
        number = count.number().replace("./", "/")
        if caption or last.spelled or not self.short_years:  # a bare "4." stays an ordinal
            number = number.rstrip(".")
        if caption and last.spelled:  # "Tome premier"
            number = "/".join(str(member.value) for member in count.members)
        if not caption and not year and count.joins == ("/",) and last.value - first.value > WEEKS:
            self.found.levels[index] = Level(first.text, first.value, first.value)
            index, first, number = index + 2, last, last.text
        self.found.levels[index] = Level(number, first.value, last.value, caption)
        if year:
            self.found.count_year = self.found.count_year or year
            self.found.year_first |= first.value <= WEEKS or is_year(figures.members[0])

    def _count_follows(self, index: int) -> bool:
        index += self._kind(index) in ("mark", "join")
        return index in self.found.levels or self._kind(index) == "figure"

    def _date(self, index: int) -> None:
        counted = bool(self.found.levels) or any(t.kind == "weekday" for t in self.tokens)
        tied = self._kind(index - 2) == "figure" and figures_at(self.tokens, index - 2).length > 1
        if tied:  # the "3" of "76-3 März" is no day
            return
        if not (date := date_at(self.tokens, index, counted)):
            return
        chronology, end = date
        colon = self._kind(index - 1) == "mark" and self.tokens[index - 1].text == ":"
        start = index - 1 - colon
        if self._kind(start) in ("issue", "number", "status") and not self.found.levels:
            caption = DatePart("text", self.tokens[start].text + ":" * colon)
            chronology = Chronology((caption, *chronology.parts))
        self.found.dates[index] = chronology
        self._use(index, end)

    def _bare(self, index: int) -> None:
        token = self.tokens[index]
        if token.kind == "letter" and self._kind(index - 1) == self._kind(index + 1) == "line":
            self.found.levels[index] = Level(token.text)
            self._use(index, index + 1)
        if token.kind != "figure" or self._is_mere_word(index) or self._two_calendars(index):
            return
        figures = figures_at(self.tokens, index)
        if self.short_years and figures.length == 1 and (year := jewish_year(token.value)):
            self.found.dates[index] = Chronology.of(year)
        else:
            self._level(index, figures, None)
        self._use(index, index + figures.length)

    def _is_mere_word(self, index: int) -> bool:
        """Among other words "ein" and "I" are no numbers, and "B IV 3" is a report's code."""
        if self._kind(index - 2) == "letter" and self.tokens[index - 1].spelled:
            return True
        token, beside = self.tokens[index], {self._kind(index - 1), self._kind(index + 1)}
        return token.spelled and not is_year(token) and bool(beside & {"word", "letter", *CAPTIONS})

    def _two_calendars(self, index: int) -> bool:
        at = index + 1 + (self._kind(index + 1) in ("mark", "line", "join"))
        if self._kind(at) != "figure":
            return False
        one, other = self.tokens[index], self.tokens[at]
        for foreign, gregorian in ((one, other), (other, one)):
            if is_year(gregorian) and same_year(foreign.value, gregorian.value):
                year = Year(f"{one.text} = {other.text}", gregorian.value)
                self.found.dates[index] = Chronology.of(year)
                self._use(index, at + 1)
                return True
        return False
