"""What a cataloguer can do with an item. Each change names the revision that it is based on."""

from __future__ import annotations

import threading
from collections.abc import Collection, Sequence
from dataclasses import replace
from pathlib import Path
from typing import BinaryIO, NamedTuple

from extractor.errors import InputError, TitelblattError
from extractor.options import Options
from extractor.page import Page
from extractor.reading.limits import check_page
from extractor.record import Record
from extractor.review.correction import ELEMENTS, Correction
from extractor.review.edits import edited, tidy, with_agents_in_step
from extractor.review.intake import add_upload
from extractor.review.item import Item
from extractor.review.labels import Selection, relabel
from extractor.review.readers import Readers, draft_of
from extractor.review.reading import picture_path, saved_page
from extractor.review.store import Store
from extractor.sources import FrontMatter, Label, PageKind


class ShownPage(NamedTuple):
    page: Page
    page_count: int
    picture: Path | None


class Desk:
    def __init__(self, store: Store, readers: Readers, options: Options) -> None:
        self.store = store
        self._readers = readers
        self._options = options
        self._rules = threading.Lock()  # their caches and models are not made for threads

    def warm_up(self) -> None:
        """Load the rules now, so that the first change does not wait for them."""
        from extractor.pipeline import draft_record, find_sources
        from extractor.reading.text import PlainText

        with self._rules:
            draft_record(find_sources(PlainText("EIN BUCH"), self._options), "", self._options)

    def add(self, name: str, files: Sequence[BinaryIO]) -> Item:
        item = add_upload(self.store, name, files)
        self._readers.wake()
        return item

    def page(self, item_id: str, number: int) -> ShownPage:
        """Reads the page if that has not been done."""
        front_matter = self._front_matter(self.store.get(item_id))
        item, folder = self.store.get(item_id), self.store.files(item_id)
        check_page(number, item.page_count or 0)
        if (page := saved_page(folder, number)) is None:
            self._readers.read(item, only_page=number)
            page = saved_page(folder, number)
        assert page and item.page_count
        for source in front_matter.sources:  # spans count characters in the text that was tagged
            if source.page.number == number and (source.spans or source.kind is PageKind.TITLE):
                page = source.page
        picture = picture_path(folder, number)
        return ShownPage(page, item.page_count, picture if picture.exists() else None)

    def edit(self, item: Item, record: Record, checked: Collection[str]) -> Item:
        with self._rules:
            correction = edited(correction_of(item), record, checked)
        return self._save(item, correction)

    def label(
        self,
        item: Item,
        page: int,
        words: Collection[tuple[int, int]],
        label: Label | None,
        extend: bool,
    ) -> Item:
        selection = Selection(self.page(item.id, page).page, words, label, extend)
        front_matter = self._front_matter(item)
        with self._rules:
            result = relabel(correction_of(item), front_matter, selection, self._options)
        return self._save(item, *result)

    def choose_title_page(self, item: Item, number: int) -> Item:
        if not self.page(item.id, number).page.lines:
            raise InputError("blank-page", f"no text was found on page {number}")
        before, reading = correction_of(item), self._readers.read(item, title_page=number)
        after = before.with_proposal(draft_of(reading, item), ELEMENTS)
        with self._rules:
            after = with_agents_in_step(before, replace(after, record=tidy(after.record)))
        return self._save(item, after, reading.front_matter)

    def accept(self, item: Item) -> Item:
        if not correction_of(item).record.title_proper:
            raise InputError("no-title", "a record needs a title proper")
        return self.store.save(replace(item, status="accepted"))

    def reopen(self, item: Item) -> Item:
        return self._save(item, correction_of(item))

    def _save(
        self, item: Item, correction: Correction, front_matter: FrontMatter | None = None
    ) -> Item:
        """An accepted record that changes must be accepted again."""
        return self.store.save(replace(item, correction=correction, status="open"), front_matter)

    def _front_matter(self, item: Item) -> FrontMatter:
        """A batch keeps no pages, so they are read when its draft is first looked at."""
        if front_matter := self.store.front_matter(item.id):
            return front_matter
        reading = self._readers.read(item, title_page=correction_of(item).proposal.title_page)
        self.store.attach_pages(item.id, reading.front_matter, reading.page_count)
        return reading.front_matter


def correction_of(item: Item) -> Correction:
    if item.correction is None:
        raise TitelblattError("no-record", f"the item has no record; its status is {item.status}")
    return item.correction
