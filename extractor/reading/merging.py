"""Complete a text layer with OCR of the same page. The layer's sound words always stay."""

from __future__ import annotations

from dataclasses import replace

from rapidfuzz import fuzz

from extractor.page import Line, Page, Word
from extractor.reading.layout import arrange
from extractor.reading.plausibility import DOUBTFUL, is_known
from extractor.reading.repair import without_accents


def merge(layer: Page, recognised: Page) -> Page:
    """Both have their boxes on the same picture."""
    seen = [word for line in recognised.lines for word in line.words]
    lines = [_mended(line, seen, exact=layer.origin == "ocr") for line in layer.lines]
    taken = [word for line in lines for word in line.words]
    for line in recognised.lines:
        new = tuple(word for word in line.words if not _repeats(word, taken))
        if _is_text(new):
            lines.append(Line(new))
    return replace(layer, lines=arrange(lines))


def _is_text(words: tuple[Word, ...]) -> bool:
    """Not a pattern in a picture, which OCR takes for a letter or two."""
    letters = sum(char.isalnum() for word in words for char in word.text)
    return letters >= 3 and sum(word.confidence for word in words) > 0.5 * len(words)


def _mended(line: Line, seen: list[Word], exact: bool) -> Line:
    """`exact`: a single letter may be wrong, as it is in OCR and not in a font's map."""
    sound = [word for word in line.words if word.confidence > DOUBTFUL]
    if len(sound) == len(line.words):
        return line
    free = [word for word in seen if not _repeats(word, sound)]
    words: list[Word] = []
    used: set[Word] = set()
    for word in line.words:
        there = [other for other in free if word.confidence <= DOUBTFUL and _meet(word, other)]
        if not there:
            words.append(word)
        elif _agree(word.text, "".join(other.text for other in there), exact):
            words.append(replace(word, confidence=1.0))
        elif exact and not all(is_known(new.text) or new.confidence > 0.8 for new in there):
            words.append(word)
        else:
            words += (_in_type_of(word, other) for other in there if other not in used)
        used.update(there)
    return Line(tuple(words))


def _agree(text: str, recognised: str, exact: bool) -> bool:
    """Then the layer only looked odd, as a language does that the word list lacks."""
    plain = without_accents(text).casefold(), without_accents(recognised).casefold()
    return "\ufffd" not in text and fuzz.ratio(*plain) >= (100 if exact else 90)


def _in_type_of(model: Word, word: Word) -> Word:
    box = (word.box[0], model.box[1], word.box[2], model.box[3])
    return replace(model, text=word.text, box=box, confidence=word.confidence)


def _repeats(word: Word, known: list[Word]) -> bool:
    """Small type within the box of a masthead is another word."""
    return any(word.size < 2.5 * other.size and _meet(word, other) for other in known)


def _meet(one: Word, other: Word) -> bool:
    """Whether they share half of the smaller one's width and height."""
    return all(
        min(one.box[end], other.box[end]) - max(one.box[start], other.box[start])
        > 0.5 * min(one.box[end] - one.box[start], other.box[end] - other.box[start])
        for start, end in ((1, 3), (0, 2))
    )
