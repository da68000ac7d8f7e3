"""Major or minor: what a change of a serial's title means (RDA 2.3.2.13)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from extractor.lexicon.names import is_place
from extractor.rules.agents.vocabulary import is_state
from extractor.rules.serials import excuses
from extractor.rules.serials.alignment import Difference, differences, equivalent
from extractor.rules.serials.words import Word, words_of

_COUNTED_WORDS = 5
_LONGEST_TITLE = 60  # words; comparing takes time by the square of the length
# Where several minor groups apply, the verdict names the first of these.
_MINOR = {
    "c": "the name of the creator is added, dropped, moved or given in another form",
    "f": "only the words that link title and numbering differ",
    "h": "items of a list are added, dropped or reordered",
    "i": "a word for the type of publication is added, dropped or moved",
    "a": "words differ only in spelling, form or inflection",
    "b": "only articles, prepositions or conjunctions differ",
    "d": "only the punctuation differs",
}


@dataclass(frozen=True)
class TitleChange:
    change: Literal["major", "minor", "none"]
    group: str | None  # the letter under 2.3.2.13.1 (major) or 2.3.2.13.2 (minor), if one applies
    reason: str
    doubtful: bool = False  # the rule leaves it to the cataloguer's judgement
    linked: bool = True  # after a major change, the new record continues the old one

    @property
    def rule(self) -> str:
        number = {"major": "2.3.2.13.1", "minor": "2.3.2.13.2", "none": "2.3.2.13"}[self.change]
        return f"{number} {self.group})" if self.group else number


def title_change(
    earlier: str,
    later: str,
    body: Sequence[str] = (),
    earlier_parallel: Sequence[str] = (),
    later_parallel: Sequence[str] = (),
) -> TitleChange:
    """`body` is the corporate creator; of two names, the first is the earlier one's."""
    bodies, parallel_before, parallel_after = (
        [names] if isinstance(names, str) else list(names)
        for names in (body, earlier_parallel, later_parallel)
    )
    before, after = words_of(earlier)[:_LONGEST_TITLE], words_of(later)[:_LONGEST_TITLE]
    if _creator_changes(before, after, bodies):
        return TitleChange("major", "c", "another body is the first creator", doubtful=True)
    swapped = _is_among(before, parallel_after) and _is_among(after, parallel_before)
    if swapped and not equivalent(before, after):
        return TitleChange("minor", "e", "title proper and parallel title change places")
    before, after = (
        excuses.split_type_compounds(before, after),
        excuses.split_type_compounds(after, before),
    )
    found = differences(before, after, _excuses(before, after, bodies))
    dropped, added = _unexplained(before, after, found)
    if dropped or added:
        return _weigh(before, after, dropped, added)
    groups = {difference.group for difference in found}
    groups |= _marks(earlier, later) | ({"c"} if len(set(bodies)) > 1 and not groups else set())
    group = next((group for group in _MINOR if group in groups), None)
    if group is None:
        return TitleChange("none", None, "the titles are the same")
    return TitleChange("minor", group, _MINOR[group])


def _is_among(title: list[Word], others: list[str]) -> bool:
    return any(equivalent(title, words_of(other)[:_LONGEST_TITLE]) for other in others)


def _creator_changes(before: list[Word], after: list[Word], bodies: list[str]) -> bool:
    if len(bodies) < 2:
        return False
    firsts = []
    for title in (before, after):
        spans = [(span.start, body) for body in bodies if (span := excuses.body_span(title, body))]
        firsts.append(min(spans)[1] if spans else None)
    if firsts[0] and firsts[1]:
        return not excuses.same_body(firsts[0], firsts[1])
    # Bodies that one title names side by side are joint creators, not an old and a new one.
    joint = any(all(excuses.body_span(t, body) for body in bodies) for t in (before, after))
    return not joint and not excuses.same_body(bodies[0], bodies[1])


def _excuses(
    before: list[Word], after: list[Word], bodies: list[str]
) -> tuple[dict[int, str], dict[int, str]]:
    named = [excuses.body_words(title, bodies) for title in (before, after)]
    found = []
    for title, body, items in zip(
        (before, after), named, excuses.list_words(before, after), strict=True
    ):
        if any(named) and not body:
            body = excuses.short_form_words(title, bodies)
        marked = (
            ("i", excuses.type_words(title)),
            ("h", items),
            ("f", excuses.numbering_links(title)),
            ("c", body),
        )
        found.append({index: group for group, indexes in marked for index in indexes})
    return found[0], found[1]


def _unexplained(
    before: list[Word], after: list[Word], found: list[Difference]
) -> tuple[list[int], list[int]]:
    """The positions of the words that no minor group explains, in each title."""
    gone = {before[i].key for d in found if d.group == "i" for i in d.earlier}
    come = {after[i].key for d in found if d.group == "i" for i in d.later}
    replaced = bool(gone - come and come - gone)  # one word for the type takes another's place
    left = [d for d in found if d.group is None or (replaced and d.group == "i")]
    return [i for d in left for i in d.earlier], [i for d in left for i in d.later]


def _weigh(
    before: list[Word], after: list[Word], dropped: list[int], added: list[int]
) -> TitleChange:
    old, new = [before[i] for i in dropped], [after[i] for i in added]
    what = _describe(old, new)
    sides = ((before, dropped), (after, added))
    early = any(i < _COUNTED_WORDS + title[0].is_a("article") for title, at in sides for i in at)
    if all(_is_whole_section_title(title, at) for title, at in sides):
        reason = f"the section has a new subject: {what}"
        return TitleChange("major", "a", reason, doubtful=not early, linked=False)
    if early:
        return TitleChange("major", "a", f"{what} among the first words")
    old, new = (
        [w for w in side if not (w.is_a("emphasis") or w.is_a("type"))] for side in (old, new)
    )
    region = any(is_place(word.text) or is_state(word.text) for word in old + new)
    # A subject joined on, as against a word that only qualifies one.
    joined = any(
        title[i] in old + new and (title[i - 1].is_a("conjunction") or "," in title[i - 1].after)
        for title, at in sides
        for i in at
    )
    if (old and new) or region or joined:
        return TitleChange("major", "b", f"{what}, which alters the scope", doubtful=True)
    return TitleChange("minor", None, f"{what} further on; the scope seems to stay", doubtful=True)


def _is_whole_section_title(title: list[Word], at: list[int]) -> bool:
    """Whether the words `at` are all that follows a designation such as "Reihe B"."""
    if not at or at[0] < 2:
        return False
    caption, letter = title[at[0] - 2 : at[0]]
    designated = caption.is_a("section") and len(letter.key) <= 3 and not letter.linking
    return designated and all(i in at or title[i].linking for i in range(at[0], len(title)))


def _describe(old: list[Word], new: list[Word]) -> str:
    gone, come = (" ".join(word.text for word in side) for side in (old, new))
    if gone.lower() == come.lower():
        return f"“{come}” is moved"
    if gone and come:
        return f"“{gone}” becomes “{come}”"
    return f"“{gone}” is dropped" if gone else f"“{come}” is added"


def _marks(earlier: str, later: str) -> set[str]:
    """The groups for what differs between the words: a hyphen in a compound, or punctuation."""
    one, other = ([word.after for word in words_of(title)] for title in (earlier, later))
    if len(one) == len(other) and any(
        {a, b} == {"-", " "} for a, b in zip(one, other, strict=True)
    ):
        return {"a"}
    marks = ["".join(c for c in t if not (c.isalnum() or c.isspace())) for t in (earlier, later)]
    placed = [mark.strip() for mark in one] != [mark.strip() for mark in other]
    return {"d"} if placed or marks[0] != marks[1] else set()
