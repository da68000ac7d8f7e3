"""What a publication's own mixed-case text says of its words."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property

from extractor.lexicon.words import unaccented
from extractor.rules.capitalisation.text import Case, Word, cue_set, function_words, split

_SENTENCE_END = re.compile(r"[.:!?•|]|\s[-–—]\s|[\"„“»«]$")
_MOST_CHARACTERS = 200_000


@dataclass(frozen=True)
class Sighting:
    form: str
    left: str  # the neighbours, folded
    right: str
    opens: bool  # a line or sentence, where any word may have a capital
    in_prose: bool  # its line has lower-case words other than articles and the like
    among_capitals: bool  # so it may be in capitals for show


@dataclass(frozen=True)
class Context:
    texts: tuple[str, ...] = field(default=(), repr=False)

    @classmethod
    def of(cls, texts: Iterable[str]) -> Context:
        """From the lines or pages of a publication. They are read when first needed."""
        return cls(tuple(texts))

    def sightings(self, word: str) -> list[Sighting]:
        return self._index.get(fold(word), [])

    def spelling(self, word: str) -> str | None:
        """The word in lower case with the ß and accents it has outside capitals."""
        forms = [s.form for s in self.sightings(word) if Case.of(s.form) is not Case.UPPER]
        plain = word.casefold()
        # Marks that the capitals do show must agree; umlauts are never dropped in print.
        fitting = Counter(
            form.lower() for form in forms if plain in (form.casefold(), _without_accents(form))
        )
        return fitting.most_common(1)[0][0] if fitting else None

    @cached_property
    def avoids_sharp_s(self) -> bool:
        """Whether the publication follows Swiss spelling."""
        if any("ß" in text for text in self.texts):
            return False
        swiss = cue_set("swiss_spellings")
        return any(self.spelling(word) for word in swiss) or any(
            self.sightings(word) for word in cue_set("swiss_words")
        )

    @cached_property
    def _index(self) -> dict[str, list[Sighting]]:
        index = defaultdict(list)
        whole = unicodedata.normalize("NFC", "\n".join(self.texts)[:_MOST_CHARACTERS])
        # The halves of a word broken at a line end are no words.
        for line in re.sub(r"\w+[-¬]\n[a-zäöü]\w*", "", whole).splitlines():
            words = split(re.sub(r"\S*(?:@|www\.|://)\S*", "", line))
            for sighting in _sightings(words):
                index[fold(sighting.form)].append(sighting)
        return dict(index)


EMPTY = Context()


def fold(word: str) -> str:
    return unaccented(word.casefold())


def _without_accents(word: str) -> str:
    return "".join(c if c in "äöü" else unaccented(c) for c in word.casefold())


def _sightings(words: list[Word]) -> Iterable[Sighting]:
    texts = ["", *(word.text for word in words), ""]
    prose = any(t.islower() and len(t) > 3 and t not in function_words() for t in texts)
    for n, word in enumerate(words):
        left, right = texts[n], texts[n + 2]
        opens = n == 0 or bool(_SENTENCE_END.search(word.before))
        shouted = not (left and right) or any(len(t) > 1 and t.isupper() for t in (left, right))
        yield Sighting(word.text, fold(left), fold(right), opens, prose, shouted)
