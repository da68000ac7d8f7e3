"""Figures joined by a mark: a double number, a span of years, or a year and a count."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise

from extractor.rules.numbering.designation import Year
from extractor.rules.numbering.tokens import CAPTIONS, Token

YEARS = range(1450, 2100)
WEEKS = 53  # a count that restarts each year seldom gets higher
_CENTURY_TURNS = 40  # a two-digit year below this is read as 20.., which only affects sorting
_WIDEST_DOUBLE = 6  # "Heft 1/6" is a double number, "Heft 1/16" is of the year 2016


@dataclass(frozen=True)
class Figures:
    """The figures of one group and, between each two, the mark that joins them."""

    members: tuple[Token, ...]
    joins: tuple[str, ...]

    @property
    def length(self) -> int:
        return 2 * len(self.members) - 1

    def year_and_count(self, short_years: bool, span: bool = False) -> tuple[Year | None, Figures]:
        """`span`: "2003/08" is known to be a period, not the eighth issue of 2003."""
        start = next((i for i, member in enumerate(self.members) if is_year(member)), None)
        if start is None and short_years:
            start = self._short_year()
        if start is None:
            return None, self
        first, end = self.members[start], start + 1
        years = [first.text.rstrip(".")]
        while end < len(self.members) and (last := _span_end(first, self.members[end], span)):
            years.append(last)
            end += 1
        count = self.members[:start] + self.members[end:]
        joins = self.joins[: max(start - 1, 0)] if start else self.joins[end:]
        return Year("/".join(years), full_year(first.value)), Figures(count, joins)

    def number(self) -> str:
        """A double number takes a slash and is written in full (1.8.4); a code stays as it is."""
        texts = [self.members[0].text]
        for (before, member), join in zip(pairwise(self.members), [*self.joins, "/"], strict=False):
            text = member.text
            if len(before.text) > len(text) > 1 and text.isdigit():
                completed = before.text[: -len(text)] + text
                widest = _WIDEST_DOUBLE // 2 if join == "/" else _WIDEST_DOUBLE  # "412/18" of 2018
                if completed.isdigit() and 0 < int(completed) - before.value <= widest:
                    texts.append(f"/{completed}")
                    continue
            code = not 0 < member.value - before.value <= WEEKS or len(text) > len(before.text) > 1
            code = code and member.value != before.value + 1
            texts.append(("-" if join in "-–" and code else "/") + text)
        return "".join(texts)

    def _short_year(self) -> int | None:
        if len(self.members) < 2:
            return None
        first, second, before, last = (self.members[i] for i in (0, 1, -2, -1))
        if _two_digits(first) and first.value > second.value and second.value <= WEEKS:
            return 0
        far = last.value - before.value > (_WIDEST_DOUBLE if self.joins[-1] in "/|" else WEEKS)
        padded = last.text.startswith("0") and not before.text.startswith("0")
        return len(self.members) - 1 if _two_digits(last) and (far or padded) else None


def figures_at(tokens: list[Token], start: int) -> Figures:
    end = start
    while _joins(tokens, end):
        end += 2
    return Figures(
        tuple(tokens[start : end + 1 : 2]), tuple(t.text for t in tokens[start + 1 : end : 2])
    )


def kind_at(tokens: list[Token], index: int) -> str:
    return tokens[index].kind if 0 <= index < len(tokens) else "line"


def is_year(token: Token) -> bool:
    return token.kind == "figure" and (
        (token.value in YEARS and token.text.isdigit()) or token.text.startswith("'")
    )


def full_year(value: int) -> int:
    return value if value >= 100 else value + (2000 if value < _CENTURY_TURNS else 1900)


def _two_digits(token: Token) -> bool:
    digits = token.text.rstrip(".")
    return len(digits) == 2 and digits.isdigit() and not token.spelled


def _span_end(first: Token, last: Token, span: bool) -> str | None:
    text = last.text.rstrip(".")
    if is_year(last):
        return text
    if not _two_digits(last):
        return None
    ahead = (last.value - first.value) % 100
    if ahead == 1 or (ahead and (span or last.value > WEEKS)):
        return text if first.value < 100 else str(first.value + ahead)
    return None


def _joins(tokens: list[Token], left: int) -> bool:
    """Whether the mark after the figure at `left` ties it to the next or only separates them."""
    if kind_at(tokens, left + 2) != "figure":
        return False
    one, mark, other = tokens[left : left + 3]
    before, after = kind_at(tokens, left - 1), kind_at(tokens, left + 3)
    if mark.text in ("|", "·", "•"):
        year = is_year(other) or (one.text.startswith("0") and _two_digits(other))
        return one.value <= WEEKS and year and before in ("issue", "number", "line")
    if mark.kind != "join":
        return False
    if other.ordinal and after in CAPTIONS:  # "Nr. 5 / 12. Jahrgang", but "1./2. Band"
        return before not in CAPTIONS and one.ordinal
    if after == "month" and not is_year(other):  # "Nr. 5 - 14. Mai", "Mai 2015 - 14. Juni"
        tight = not mark.spaced and (one.ordinal or not other.ordinal)
        return before != "month" and (tight or (before not in CAPTIONS and one.value <= 31))
    if is_year(one) != is_year(other) and mark.spaced and mark.text != "/":
        return is_year(one) and _span_end(one, other, False) is not None
    return True
