"""Weighing the evidence for each word whose printed case says nothing. Weights are log-odds."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, replace

from extractor.lexicon import LANGUAGES, names
from extractor.lexicon.words import frequency, unaccented
from extractor.rules.capitalisation import conventions, grammar, model, printed, spelling
from extractor.rules.capitalisation.context import Context, fold
from extractor.rules.capitalisation.printed import Style
from extractor.rules.capitalisation.text import (
    Case,
    Kind,
    Word,
    capitalised,
    cue_set,
)
from extractor.rules.language import is_common

_SEEN = 2.5  # the publication has the word so elsewhere
_SEEN_IN_PHRASE = 7.0  # and beside the same neighbour
_PRINTED_INITIAL = 1.0
_PRINTED_NAME = 5.0
_PRINTED_LOWER = -2.0
_PRINTED_LONE_CAPITALS = 3.0
_RARE = 4.0  # Zipf frequency
_FEW_INITIALS = 3  # where Title Case is rare, so few capitals may well be names
_UNCLEAR_SPELLING = 0.7  # the chance of the likelier one
_FRESH_START = re.compile(r"[.:!?\"„“»«]|\s[-–—]\s")


@dataclass(frozen=True)
class Decision:
    words: list[Word]
    styles: list[Style]
    language: str
    kind: Kind
    context: Context
    old_print: bool

    def forms(self) -> tuple[list[str], float]:
        """Each word's form, and the chance that all are right."""
        language = tables_for(self.language)
        spelled = [self._spell(n) for n in range(len(self.words))]
        lowered = [replace(w, text=s[0]) for w, s in zip(self.words, spelled, strict=True)]
        fixed = conventions.fixed_forms(lowered, language, self.kind)
        odds = model.predict(lowered, language, self.kind)
        leanings = grammar.leanings(lowered, language, self.kind)
        forms = [word.text for word in self.words]
        chance = math.prod(1.0 if clear else _UNCLEAR_SPELLING for _, clear in spelled)
        for n, style in enumerate(self.styles):
            if style is Style.MEANT:
                continue
            if n in fixed:
                if style is not Style.INITIAL or fixed[n].islower():
                    forms[n] = fixed[n]
                continue
            capital, acronym = odds[n]
            forms[n], certainty = self._weigh(n, lowered[n].text, capital + leanings[n], acronym)
            chance *= certainty
        return forms, chance

    def _spell(self, n: int) -> tuple[str, bool]:
        """The word in lower case, and whether its ß and accents are clear."""
        word = self.words[n].text.replace("İ", "I").lower()
        if not self.styles[n].hides_letters:
            return word, True
        if len(word) > 2 and (seen := self.context.spelling(word)):
            return seen, True
        # Where capitals show ß or accents at all, their absence is meant.
        pairs = zip(self.words, self.styles, strict=True)
        capitals = "".join(other.text for other, style in pairs if style.hides_letters)
        if self.language == "ger" and "ss" in word and "ß" not in capitals.lower():
            return (word, True) if self.context.is_swiss else spelling.with_sharp_s(word)
        is_initial = len(word) == 1 and self.words[n].after.startswith(".")
        is_name = is_initial or (
            self.kind.names_agents and self.language == "ita" and names.is_forename(word)
        )
        if self.language in ("fre", "ita") and not self.old_print and not is_name:
            shown = unaccented(capitals) != capitals and len(word) > 1
            return spelling.with_accents(word, self.language, initial_only=shown)
        return word, True

    def _weigh(self, n: int, word: str, capital: float, acronym: float) -> tuple[str, float]:
        if self.language not in LANGUAGES:
            capital, acronym = self._in_other_language(word, capital, acronym)
        capital += self._seen_capital(n) + self._printed_capital(n)
        opening = n == 0 and self.kind.starts_with_capital and self.words[0].opens_text
        certainty = 1.0 if opening else _chance(capital)
        if self.styles[n].hides_letters and len(word) > 1:
            if deliberate := self._seen_deliberate(word):
                return deliberate, 1.0
            acronym = self._acronym(n, word, acronym)
            if acronym > 0:
                return self.words[n].text.upper(), _chance(acronym)
            certainty *= _chance(acronym)
        return (capitalised(word) if capital > 0 else word), certainty

    def _in_other_language(self, word: str, capital: float, acronym: float) -> tuple[float, float]:
        """Without word lists of its own, every decision is a guess."""
        if not is_common(word, self.language):
            return (1.0 if self.kind.names_agents or capital > 2 else -1.0), acronym
        return (1.0 if self.kind.names_agents and len(word) > 3 else -1.0), -_SEEN

    def _printed_capital(self, n: int) -> float:
        if self.styles[n] is Style.LOWER:
            return _PRINTED_LOWER
        if self.styles[n] is not Style.INITIAL:
            return 0.0
        few = self.language != "eng" and self.styles.count(Style.INITIAL) <= _FEW_INITIALS
        if few and self._may_be_region(n):
            return _PRINTED_NAME
        return _PRINTED_INITIAL if self.kind.names_agents or (n and few) else 0.0

    def _may_be_region(self, n: int) -> bool:
        """As in "Vieillir en Creuse": a rare word with a capital, after a word like "in"."""
        word, previous = self.words[n].text, self.words[n - 1].text if n else ""
        follows = previous in cue_set("locatives", self.language)
        return follows and not word.endswith("s") and frequency(word, self.language) < _RARE

    def _acronym(self, n: int, word: str, log_odds: float) -> float:
        sightings = self.context.sightings(word)
        if len(word) > 3 and any(Case.of(seen.form) < Case.UPPER for seen in sightings):
            return log_odds - _SEEN_IN_PHRASE
        previous = self.words[n - 1].text if n else ""
        after_initial = len(previous) == 1 and self.words[n].before.startswith(".")
        if after_initial and len(word) > 2 and names.is_surname(word):
            return log_odds - _SEEN_IN_PHRASE
        ordinary = printed.is_ordinary(word, tables_for(self.language))
        if self.styles[n] is Style.CAPITALS:
            meant = any(
                Case.of(seen.form) is Case.UPPER
                and not seen.among_capitals
                and (seen.in_prose or not ordinary)
                for seen in sightings
            )
            return log_odds + (2 * _SEEN_IN_PHRASE if meant else 0.0)
        before, after = self.words[n].before, self.words[n].after
        if (before.endswith("(") and after.startswith(")")) or (
            before == "." and not after_initial
        ):
            return log_odds + 2 * _SEEN_IN_PHRASE
        if not n and self._heads_publication(word):
            return log_odds + 2 * _SEEN_IN_PHRASE
        if ordinary or (self.kind.names_agents and (after_initial or names.is_forename(previous))):
            return log_odds + _PRINTED_LONE_CAPITALS / 2
        log_odds += _PRINTED_LONE_CAPITALS
        could_be_word = len(word) > 8 or (len(word) > 4 and frequency(word) > 0)
        return log_odds if could_be_word else max(log_odds, 1.0)

    def _heads_publication(self, word: str) -> bool:
        """As in "SIAM journal": a short, rare word before a kind of publication is its issuer."""
        organs = cue_set("organ_words", self.language)
        named = any(other.text.lower() in organs for other in self.words[1:3])
        return named and len(word) < 6 and frequency(word, self.language) < _RARE

    def _seen_deliberate(self, word: str) -> str | None:
        """A form such as "BirCom" that the publication uses elsewhere."""
        forms = [seen.form for seen in self.context.sightings(word)]
        mixed = [f for f in forms if Case.of(f) is Case.MIXED and not printed.in_capitals(f)]
        plain = [f for f in forms if Case.of(f) < Case.UPPER]
        return mixed[0] if len(mixed) > len(plain) else None

    def _seen_capital(self, n: int) -> float:
        """What the publication's own text adds in favour of a capital."""
        word = self.words[n]
        lower_tells = self.styles[n] is not Style.LOWER  # else it would be its own witness
        left = fold(self.words[n - 1].text) if n else None
        right = fold(self.words[n + 1].text) if n + 1 < len(self.words) else None
        votes = [0.0]
        for seen in self.context.sightings(word.text):
            case = Case.of(seen.form)
            # Outside German, a capital on a line without running text may be Title Case.
            meant = not seen.opens and (self.language == "ger" or seen.in_prose)
            if (case is Case.LOWER and lower_tells) or (case is Case.CAPITAL and meant):
                same_end = left == seen.left and not (right and seen.right)
                weight = _SEEN_IN_PHRASE if right == seen.right or same_end else _SEEN
                votes.append(weight if case is Case.CAPITAL else -weight)
        # Other places say little of a short word, or of one that starts a sentence or name.
        starts = _FRESH_START.search(word.before) or (n == 0 and self.kind is Kind.NAME)
        if starts or len(word.text) < 4:
            return _SEEN_IN_PHRASE if _SEEN_IN_PHRASE in votes else 0.0
        return max(votes) + min(votes)


def tables_for(language: str) -> str:
    """The language whose word lists are asked; English knows the most foreign names."""
    return language if language in LANGUAGES else "eng"


def _chance(log_odds: float) -> float:
    """That the likelier side is right."""
    return 1 / (1 + math.exp(-abs(log_odds)))
