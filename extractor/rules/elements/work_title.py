"""The preferred title of the work (RDA 6.2.2).

It is recorded where it differs from the title proper. It is also recorded, though equal, where a
rule had to settle it: for a collection that is known by its own title, and for an adaptation.
"""

from __future__ import annotations

import re
from collections.abc import Iterator

from extractor.record import Record
from extractor.rules.capitalisation import Kind
from extractor.rules.cue import Cue, term_for
from extractor.rules.entry import Entry
from extractor.rules.item import Item
from extractor.rules.transcription.lines import LINK
from extractor.rules.transcription.names import leading_genitive
from extractor.rules.transcription.punctuation import trimmed, unquoted
from extractor.rules.transcription.spelling import modern_letters
from extractor.rules.transcription.title_lines import alternative_at
from extractor.sources import Label

ADAPTATION = Cue("works", "adaptation")
COMPLETE = Cue("works", "complete")
GENERIC = Cue("titles", "generic")
ORIGINAL_CAPTION = Cue("works", "original_caption")
SELECTION = Cue("works", "selection")


def work_title(item: Item, record: Record) -> Iterator[Entry]:
    if not record.title_proper or record.further_titles:
        return
    if record.mode_of_issuance == "serial":
        entry = _qualified(item, record, record.title_proper)
    else:
        entry = (
            _original(item)
            or _conventional(item, record, record.title_proper)
            or _own(item, record, record.title_proper)
        )
    if entry:
        yield entry


def _original(item: Item) -> Entry | None:
    for piece in item.preferred(Label.ORIGINAL_TITLE):
        text = unquoted(trimmed(ORIGINAL_CAPTION.after(piece.text)).removesuffix("."))
        language = item.language_of(text, least_words=1)
        if text:
            return item.transcribed(
                "work_title", text, Kind.TITLE, [piece], ["6.2.2.4"], language=language
            )
    return None


def _conventional(item: Item, record: Record, title: str) -> Entry | None:
    """One creator's complete works, or all of one form (6.2.2.10.1, 6.2.2.10.2)."""
    name = leading_genitive(title) or ""
    if not (name or record.first_creator) or SELECTION.search(title):
        return None
    rest = title.removeprefix(name).strip()
    first, *others = re.split(r",? (?:und|and|et|e|in) |, ", LINK.after(COMPLETE.without(rest)))
    form = term_for("works", "forms", first)
    if form is None or len(first.split()) > 1 + (form in ("Kurzgeschichten", "Märchen")):
        return None
    if not (COMPLETE.search(rest) or name or not others):
        return None
    rule = "6.2.2.10.1" if form == "Werke" else "6.2.2.10.2"
    doubt = "A conventional title needs the collection to be complete."
    return Entry("work_title", form, item.on_title_page(Label.TITLE), [rule], doubt)


def _own(item: Item, record: Record, title: str) -> Entry | None:
    """The title proper without alternative title and creator, in modern letters (6.2.2.4)."""
    pieces = item.on_title_page(Label.TITLE)
    work, doubt = title, None
    if word := alternative_at(work, item.old_print):
        work = trimmed(work[: word.start()]).removesuffix(".")
    name = leading_genitive(work)
    if name and not any(agent.kind == "person" and "aut" in agent.roles for agent in record.agents):
        rest, doubt = work[len(name) :].strip(), "Keep the name if the work is cited with it."
        # A reference work is known by its founder's surname: "Meyers Lexikon".
        if " " in name or not GENERIC.search(" ".join(rest.split()[:3])):
            work = rest[0].upper() + rest[1:]
    work = modern_letters(work, item.language or "ger", item.old_print)
    if work != title or doubt:
        return Entry("work_title", work, pieces, ["6.2.2.4"], doubt)
    if item.title_source and ADAPTATION.search(item.title_source.page.text):
        doubt = "A reading remains the author's work; a radio play is its adapter's."
        return Entry("work_title", title, pieces, ["6.27.1.5"], doubt)
    if record.first_creator and _is_collection(title, record.other_title_information):
        return Entry("work_title", title, pieces, ["6.2.2.10"])
    return None


def _is_collection(title: str, subtitles: list[str]) -> bool:
    """Its title ends in a form such as "Gedichte", or a subtitle names the form or a selection."""
    last_words = [text.split()[-1] for text in (title, *subtitles) if len(text.split()) <= 4]
    named = any(term_for("works", "forms", word) for word in last_words)
    selected = any(SELECTION.search(text) for text in subtitles)
    ending = " ".join(title.split()[-3:])
    return (
        named or selected or bool(SELECTION.search(ending) and term_for("works", "forms", ending))
    )


def _qualified(item: Item, record: Record, title: str) -> Entry | None:
    """A serial with a merely generic title is told from others by its issuing body (6.27.1.9)."""
    bodies = [agent.name for agent in record.agents if agent.kind == "body"]
    generic = title.removesuffix(" ...")
    if not (GENERIC.covers(generic) and bodies) or record.first_creator:
        return None
    doubt = "Qualify the title only if another serial has the same."
    pieces = item.on_title_page(Label.TITLE)
    return Entry("work_title", f"{generic} ({bodies[0]})", pieces, ["6.27.1.9"], doubt)
