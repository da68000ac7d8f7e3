"""The words of a title that may come, go or move in a minor change (RDA 2.3.2.13.2 c, f, h, i)."""

from __future__ import annotations

import re
from collections.abc import Sequence

from extractor.rules.agents.bodies import body_name
from extractor.rules.agents.vocabulary import LEGAL_FORM, TERRITORY
from extractor.rules.serials.alignment import differences, equivalent
from extractor.rules.serials.variants import same_word
from extractor.rules.serials.words import OMISSION, Word, keys, words_of

_MINISTRY = re.compile(r"minister(?:in|ium)\b", re.I)
_SHORTEST_LIST = 3


def body_span(title: Sequence[Word], body: str) -> range | None:
    """Where the title names the body: in full, inflected, as an acronym or by its town."""
    name = _proper_words(words_of(body))
    for length in range(min(len(title), 2 * len(name) + 6), 0, -1) if name else ():
        for start in range(len(title) - length + 1):
            span = title[start : start + length]
            opens = span[0].key[0] == name[0].key[0] and not span[0].linking
            if opens and not span[-1].linking and equivalent(_proper_words(span), name):
                return range(start, start + length)
    return None


def body_words(title: Sequence[Word], bodies: Sequence[str]) -> set[int]:
    found = {index for body in bodies for index in body_span(title, body) or ()}
    for step in (-1, 1):  # "Stadt" before the name, "GmbH" after it
        while beside := {
            i + step
            for i in found
            if i + step not in found and 0 <= i + step < len(title) and _is_generic(title[i + step])
        }:
            found |= beside
    return found


def short_form_words(title: Sequence[Word], bodies: Sequence[str]) -> set[int]:
    """Words of the body's name, for a title that may give only a part of it."""
    names = [word for body in bodies for word in words_of(body) if not word.linking]
    return {i for i, word in enumerate(title) if any(same_word(word, name) for name in names)}


def same_body(one: str, other: str) -> bool:
    """Two forms of one name, and not a change of name (11.2.2.6)."""
    return _same_name(one, other) or _same_name(body_name(one), body_name(other))


def _same_name(*names: str) -> bool:
    one, other = (_proper_words(words_of(_MINISTRY.sub("minister", name))) for name in names)
    left = [difference for difference in differences(one, other) if not difference.group]
    # A fuller form only adds words; "Obst- und Gartenbauverein" adds a subject.
    fuller = not any(d.earlier for d in left) or not any(d.later for d in left)
    subjects = {sum(word.is_a("conjunction") for word in name) for name in (one, other)}
    return not left or (fuller and len(subjects) == 1)


def numbering_links(title: Sequence[Word]) -> set[int]:
    """The omitted number, and the words that lead to it: "für das Geschäftsjahr ..."."""
    found: set[int] = set()
    for end in range(len(title) + 1):
        at_number = end < len(title) and _is_number(title[end])
        if not at_number and not (
            end == len(title) > 1 and title[-2].linking and _is_period(title[-1])
        ):
            continue
        start = end
        while start > 1 and (title[start - 1].linking or _is_period(title[start - 1])):
            start -= 1
        found.update(range(start, end + at_number))
    return found


def type_words(title: Sequence[Word]) -> set[int]:
    return {index for index, word in enumerate(title) if word.is_a("type")}


def split_type_compounds(title: Sequence[Word], other: Sequence[Word]) -> list[Word]:
    """ "Tanzjahrbuch" as two words, if the other title has "Tanz" with no type after it."""
    alone = [word for i, word in enumerate(other) if i + 1 not in type_words(other)]
    words = []
    for word in title:
        kind = max((kind for kind in keys("type") if word.key.endswith(kind)), key=len, default="")
        front = Word(word.text[: -len(kind)], word.key[: -len(kind)])
        if len(front.key) > 2 and any(same_word(front, plain) for plain in alone):
            words += [front, Word(kind, kind, word.after)]
        else:
            words.append(word)
    return words


def list_words(earlier: Sequence[Word], later: Sequence[Word]) -> tuple[set[int], set[int]]:
    """The items of a list that both titles have, if most of them stay."""
    before, after = _list_items(earlier), _list_items(later)
    shared = sum(
        any(same_word(earlier[one[-1]], later[other[-1]]) for other in after) for one in before
    )
    shortest = min(len(before), len(after))
    if shortest < _SHORTEST_LIST or 2 * shared < shortest:
        return set(), set()
    return {i for item in before for i in item}, {i for item in after for i in item}


def _list_items(title: Sequence[Word]) -> list[list[int]]:
    """The longest run of phrases that commas, slashes or conjunctions join."""
    runs: list[list[list[int]]] = [[[]]]
    for index, word in enumerate(title):
        items = runs[-1]
        if word.is_a("conjunction") and word.linking:
            items.append([])
        elif word.linking and items[-1]:
            runs.append([[]])
        elif not word.linking:
            items[-1].append(index)
            designation = index > 0 and title[index - 1].is_a("section") and len(word.key) <= 3
            if designation or (re.match(r":|\. ", word.after.lstrip()) and len(word.key) > 4):
                runs.append([[]])
            elif re.search(r"[,/;·•|]| [-–] ", word.after):
                items.append([])
    items = max(([item for item in run if item] for run in runs), key=len)
    if items and items[0][0] == 0 and len(items[0]) > 1 and title[items[0][-2]].after != "-":
        items[0] = items[0][-1:]  # the words before it are the title, not an item
    return items


def _proper_words(name: Sequence[Word]) -> list[Word]:
    return [word for word in name if not _is_generic(word)] or list(name)


def _is_generic(word: Word) -> bool:
    return (
        TERRITORY.covers(word.text) or LEGAL_FORM.covers(word.text) or LEGAL_FORM.covers(word.key)
    )


def _is_number(word: Word) -> bool:
    return word.key == OMISSION or bool(re.fullmatch(r"(?:1[5-9]|20)\d\d", word.key))


def _is_period(word: Word) -> bool:
    compound = ("jahr", "jahre", "jahren", "jahres", "zeitraum", "periode", "semester")
    return word.is_a("period") or word.key.endswith(compound)
