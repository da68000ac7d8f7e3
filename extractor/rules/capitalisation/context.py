"""What a publication's own mixed-case text says of its words."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property

from extractor.lexicon.words import unaccented
from extractor.rules.capitalisation.printed import in_capitals
from extractor.rules.capitalisation.spelling import with_sharp_s
from extractor.rules.capitalisation.text import ADDRESS, Case, Word, cue_set, function_words, split

_SENTENCE_END = re.compile(r"[.:!?•|]|\s[-–—]\s|[\"„“»«]$")
_MOST_CHARACTERS = 200_000


@dataclass(frozen=True)
class Sighting:
    form: str
    left: str  # the neighbours, folded
    right: str
    opens: bool  # a line or sentence, where any word may have a capital
    in_prose: bool  # at least half the main words of its line are in lower case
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

    def elsewhere(self, name: str) -> str | None:
        """A whole name in capitals, as the publication writes it in mixed case."""
        pattern = rf"(?<![\w@./]){re.escape(name)}(?!\w|\.\w)"
        forms = re.findall(pattern, " ".join(self._whole.split()), re.IGNORECASE)
        # In running text the same words may be no name.
        return next((form for form in forms if form[0].isupper() and is_plain(form)), None)

    @cached_property
    def is_swiss(self) -> bool:
        """Whether the publication does without ß."""
        if "ß" in self._whole:
            return False
        forms = {s.form for key, seen in self._index.items() if "ss" in key for s in seen}
        spellings = (with_sharp_s(form.lower()) for form in forms if not form.isupper())
        return any(self.sightings(word) for word in cue_set("swiss_words")) or any(
            clear and "ß" in word for word, clear in spellings
        )

    @cached_property
    def _whole(self) -> str:
        return unicodedata.normalize("NFC", "\n".join(self.texts)[:_MOST_CHARACTERS])

    @cached_property
    def _index(self) -> dict[str, list[Sighting]]:
        index = defaultdict(list)
        # The halves of a word broken at a line end are no words.
        for line in re.sub(r"\b\w+[-¬]\n[a-zäöü]\w*", "", self._whole).splitlines():
            words = split(ADDRESS.sub("", line))
            for sighting in _sightings(words):
                index[fold(sighting.form)].append(sighting)
        return dict(index)


EMPTY = Context()


def fold(word: str) -> str:
    return unaccented(word.casefold())


def is_plain(name: str) -> bool:
    """Whether no part of a name is in capitals for show."""
    shouted = any(len(word.text) > 4 and in_capitals(word.text) for word in split(name))
    return not shouted and not name.replace("ß", "").isupper()


def _without_accents(word: str) -> str:
    return "".join(c if c in "äöü" else unaccented(c) for c in word.casefold())


def _sightings(words: list[Word]) -> Iterable[Sighting]:
    texts = ["", *(word.text for word in words), ""]
    main = [text for text in texts if len(text) > 3 and text.lower() not in function_words()]
    prose = sum(text.islower() for text in main) * 2 >= len(main)
    for n, word in enumerate(words):
        left, right = texts[n], texts[n + 2]
        opens = n == 0 or bool(_SENTENCE_END.search(word.before))
        shouted = not (left and right) or any(len(t) > 1 and t.isupper() for t in (left, right))
        yield Sighting(word.text, fold(left), fold(right), opens, prose, shouted)
