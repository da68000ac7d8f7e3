"""Deciding the case of each word whose printed case says nothing."""

from __future__ import annotations

import math
import re
import unicodedata
from dataclasses import dataclass, replace

from extractor.lexicon import LANGUAGES, names
from extractor.lexicon.words import key, listed
from extractor.rules import language as languages
from extractor.rules.capitalisation import conventions, model, printed, spelling
from extractor.rules.capitalisation.context import EMPTY, Context, fold
from extractor.rules.capitalisation.printed import Style
from extractor.rules.capitalisation.text import Case, Kind, Word, capitalised, cue_set, join, split

_SURE = 0.8  # the least chance that all of a text is right, for it to need no review
_UNCLEAR_SPELLING = 0.7
# Log-odds that a sighting in the publication adds: of the word, and beside the same neighbour.
_SEEN, _SEEN_IN_PHRASE = 2.5, 7.0
_PRINTED_INITIAL = 1.0  # and that a printed capital or small letter adds in its own favour
_PRINTED_LOWER = -2.0
_PRINTED_LONE_CAPITALS = 3.0
_ITALIAN_ACCENT = re.compile(r"\b(\w*[AEIOU])['’](?!\w)")


@dataclass(frozen=True)
class Recased:
    text: str
    doubtful: bool = False  # a guess had a real chance of being wrong


def recase(
    text: str,
    language: str | None,
    *,
    kind: Kind,
    context: Context = EMPTY,
    old_print: bool = False,
) -> Recased:
    """The text in the case that RDA appendix A prescribes.

    `language` is the publication's; a text that is plainly in another is treated as that. In an
    `old_print` only words in capitals change.
    """
    text = unicodedata.normalize("NFC", text)
    if not split(text):
        return Recased(text)
    language = languages.of_part(text, language)
    if language == "ita":
        text = _ITALIAN_ACCENT.sub(_without_apostrophe, text)
    words = split(text)
    tables = language if language in LANGUAGES else "eng"
    styles = printed.styles(words, tables, kind, old_print=old_print)
    if language not in LANGUAGES:
        styles = [Style.MEANT if style is Style.INITIAL else style for style in styles]
    if kind.starts_with_capital and styles[0] is Style.INITIAL and _opens(words[0]):
        styles[0] = Style.MEANT
    forms, chance = [word.text for word in words], 1.0
    if set(styles) != {Style.MEANT}:
        forms, chance = _Decision(words, styles, language, kind, context, old_print).forms()
    if kind.starts_with_capital and _opens(words[0]) and _may_open(words, forms[0]):
        forms[0] = capitalised(forms[0])
    return Recased(join(words, forms), chance < _SURE)


def _opens(word: Word) -> bool:
    """After a number, as in "2., erweiterte Auflage", the first word is not the opening."""
    return not re.search(r"\d|\.\.\.|…", word.before)


def _may_open(words: list[Word], form: str) -> bool:
    """Deliberate forms stay: "eBooks", "www.example.org"."""
    return form.islower() and not re.match(r"\.\w|://|@", words[0].after + "x" * (len(form) > 2))


def _without_apostrophe(found: re.Match[str]) -> str:
    """CITTA' is città, but DE' and PO' are shortened words."""
    word = found[1]
    forms = [word[:-1] + unicodedata.normalize("NFC", word[-1] + mark) for mark in "\u0300\u0301"]
    best = max(forms, key=lambda form: listed(form.lower(), "ita"))
    shortened = word.lower() in cue_set("shortened", "ita")
    return best if not shortened and listed(best.lower(), "ita") >= 2.5 else found[0]


def _chance(log_odds: float) -> float:
    """That the likelier side is right."""
    return 1 / (1 + math.exp(-abs(log_odds)))


@dataclass(frozen=True)
class _Decision:
    words: list[Word]
    styles: list[Style]
    language: str
    kind: Kind
    context: Context
    old_print: bool

    @property
    def tables(self) -> str:
        """The language whose word lists are asked; English knows the most foreign names."""
        return self.language if self.language in LANGUAGES else "eng"

    def forms(self) -> tuple[list[str], float]:
        """Each word's form, and the chance that all are right."""
        spelled = [self._spell(n) for n in range(len(self.words))]
        lowered = [replace(w, text=s[0]) for w, s in zip(self.words, spelled, strict=True)]
        fixed = conventions.fixed_forms(lowered, self.tables, self.kind)
        odds = model.predict(lowered, self.tables, self.kind)
        forms, chance = [], math.prod(1.0 if clear else _UNCLEAR_SPELLING for _, clear in spelled)
        for n, (word, style) in enumerate(zip(self.words, self.styles, strict=True)):
            form, certainty = word.text, 1.0
            if style is not Style.MEANT:
                form, certainty = self._decide(n, lowered[n].text, fixed.get(n), *odds[n])
            forms.append(form)
            chance *= certainty
        return forms, chance

    def _spell(self, n: int) -> tuple[str, bool]:
        word = self.words[n].text.replace("İ", "I").lower()
        if self.styles[n] not in (Style.CAPITALS, Style.LONE_CAPITALS):
            return word, True
        if len(word) > 2 and (seen := self.context.spelling(word)):
            return seen, True
        if self.language == "ger" and not self.context.avoids_sharp_s:
            if any(set("ßẞ") & set(other.text) for other in self.words if other.text.isupper()):
                return word, True
            return spelling.with_sharp_s(word)
        if self.language in ("fre", "ita") and not self.old_print and not self._is_initial(n):
            # A printer who sets accents on capitals may still omit them on a first letter.
            shown = any(not w.text.isascii() for w in self.words if Case.of(w.text) is Case.UPPER)
            return spelling.with_accents(word, self.language, initial_only=shown and len(word) > 1)
        return word, True

    def _is_initial(self, n: int) -> bool:
        return len(self.words[n].text) == 1 and self.words[n].after.startswith(".")

    def _decide(
        self, n: int, word: str, fixed: str | None, capital: float, acronym: float
    ) -> tuple[str, float]:
        style, as_printed = self.styles[n], self.words[n].text
        if style is Style.INITIAL and fixed:
            return (fixed if fixed.islower() else as_printed), 1.0
        if fixed:
            return fixed, 1.0
        capital += self._seen_capital(n)
        if self.language not in LANGUAGES and languages.is_common(word, self.language):
            capital, acronym = -1.0, -5.0
        if style is Style.LOWER:
            capital += _PRINTED_LOWER
        elif style is Style.INITIAL:
            capital += _PRINTED_INITIAL
        elif deliberate := self._seen_deliberate(n):
            return deliberate, 1.0
        else:
            acronym = self._acronym(n, word, acronym)
            if acronym > 0 and len(word) > 1:
                return as_printed.upper(), _chance(acronym)
        opening = n == 0 and self.kind.starts_with_capital and _opens(self.words[0])
        certainty = 1.0 if opening else _chance(capital)
        if style in (Style.CAPITALS, Style.LONE_CAPITALS) and len(word) > 1:
            certainty *= _chance(acronym)
        return (capitalised(word) if capital > 0 else word), certainty

    def _acronym(self, n: int, word: str, log_odds: float) -> float:
        sightings = self.context.sightings(word)
        if any(Case.of(seen.form) is not Case.UPPER for seen in sightings) and len(word) > 3:
            return log_odds - _SEEN_IN_PHRASE
        if self.styles[n] is Style.CAPITALS:
            amid = any(len(seen.form) > 1 and not seen.among_capitals for seen in sightings)
            ordinary = printed.is_ordinary(word, self.tables)
            return log_odds + _SEEN_IN_PHRASE * (amid and not ordinary)
        surname = self.kind.names_agents and n > 0 and names.is_forename(self.words[n - 1].text)
        if surname or printed.is_ordinary(word, self.tables):
            return log_odds + _PRINTED_LONE_CAPITALS / 2
        unlisted = not listed(key(word, self.tables), self.tables)
        return max(log_odds + _PRINTED_LONE_CAPITALS, 1.0 if unlisted or len(word) < 5 else -9)

    def _seen_deliberate(self, n: int) -> str | None:
        """A form such as "BirCom" that the publication uses elsewhere."""
        forms = [seen.form for seen in self.context.sightings(self.words[n].text)]
        mixed = [f for f in forms if Case.of(f) is Case.MIXED and not printed.in_capitals(f)]
        plain = [f for f in forms if Case.of(f) in (Case.LOWER, Case.CAPITAL)]
        return mixed[0] if len(mixed) > len(plain) else None

    def _seen_capital(self, n: int) -> float:
        """The log-odds that the publication's own text adds in favour of a capital."""
        left = fold(self.words[n - 1].text) if n else None
        right = fold(self.words[n + 1].text) if n + 1 < len(self.words) else None
        votes = []
        for seen in self.context.sightings(self.words[n].text):
            case = Case.of(seen.form)
            # Outside German, a capital on a line without running text may be Title Case.
            meant = self.language == "ger" or seen.in_prose
            if case is Case.LOWER or (case is Case.CAPITAL and meant and not seen.opens):
                in_phrase = right == seen.right or (
                    left == seen.left and not (right and seen.right)
                )
                weight = _SEEN_IN_PHRASE if in_phrase else _SEEN
                votes.append(weight if case is Case.CAPITAL else -weight)
        # How a word stands elsewhere says little of it at the start of a sentence or name.
        starts = re.search(r"[.:!?\"„“»«]|\s[-–—]\s", self.words[n].before)
        if starts or len(self.words[n].text) < 4 or (n == 0 and self.kind is Kind.NAME):
            votes = [vote for vote in votes if vote == _SEEN_IN_PHRASE]
        return max(0.0, *votes, 0.0) + min(0.0, *votes, 0.0)
