"""Real pages with a correct record: a labelled set, corrected drafts, or the review store."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from extractor.batch.folder import source_path
from extractor.errors import InputError
from extractor.page import Page
from extractor.reading import open_publication
from extractor.reading.publication import Publication
from extractor.record import Draft
from extractor.training.corpora.files import bad_data, json_entries, located, read_bytes
from extractor.training.corpora.records import checked_record

Values = dict[str, list[str]]  # element -> its values


@dataclass(frozen=True)
class Corrected:
    name: str
    where: str  # file and line, for messages
    path: Path
    title_page: int
    expected: Values  # only the elements that are judged
    also_accepted: list[Values] = field(default_factory=list)
    group: str = "all"
    family: str = ""  # pages of one origin are alike, and stay together in cross-validation
    split: str | None = None
    pages: list[Page] = field(default_factory=list)  # if they were stored with the record


class StoredPages(Publication):
    """Pages that have been read already."""

    def __init__(self, pages: list[Page]) -> None:
        super().__init__()
        self._pages = {page.number: page for page in pages}

    @property
    def page_count(self) -> int:
        return max(self._pages, default=0)

    def skim(self) -> list[Page]:
        return list(self._pages.values())

    def read(self, number: int, *, title: bool = False) -> Page:
        return self._pages.get(number) or Page(number, (), "text")


def read_corrected(path: Path) -> list[Corrected]:
    if path.is_dir():
        from extractor.review.store import accepted_drafts

        entries: Iterator[tuple[str, dict[str, Any]]] = (
            (f"{path}: {draft['source']}", draft) for draft in accepted_drafts(path)
        )
    else:
        entries = json_entries(path, read_bytes(path))
    items = []
    for where, entry in entries:
        with located(where):
            if "expected" in entry:
                items.append(_labelled(entry, where, path.parent))
            elif not entry.get("error"):
                items.append(_draft(entry, where, path.parent))
    if not items:
        raise bad_data(path, "no corrected or accepted records")
    return items


def opened(item: Corrected) -> Publication:
    return StoredPages(item.pages) if item.pages else open_publication(item.path)


def pages_of(item: Corrected) -> list[Page]:
    """The first pages, with the title page and its verso read as `extract` reads them."""
    try:
        with opened(item) as publication:
            if item.title_page > publication.page_count:
                raise bad_data(item.path, f"there is no page {item.title_page}")
            pages = {page.number: page for page in publication.skim()}
            for number in range(
                item.title_page, min(item.title_page + 1, publication.page_count) + 1
            ):
                pages[number] = publication.read(number, title=number == item.title_page)
    except InputError as error:
        raise bad_data(item.where, f"{item.path.name}: {error}") from None
    return [pages[number] for number in sorted(pages)]


def values_of(record: dict[str, Any]) -> Values:
    """The text elements of a record, each as a list."""
    checked_record(record)
    listed = {key: [v] if isinstance(v, str) else v or [] for key, v in record.items()}
    return {
        key: [value for value in values if value.strip()]
        for key, values in listed.items()
        if isinstance(values, list) and all(isinstance(value, str) for value in values)
    }


def _labelled(entry: dict[str, Any], where: str, folder: Path) -> Corrected:
    name = entry.get("id") or Path(entry["file"]).stem
    files = [base / entry["file"] for base in (folder, folder / "files")] if "file" in entry else []
    files += [] if files else [p for p in sorted(folder.glob("files/*")) if p.stem == name]
    if not files:
        raise KeyError("file")
    expected = values_of(entry["expected"])
    origin = entry.get("source")
    return Corrected(
        name=name,
        where=where,
        path=next((file for file in files if file.exists()), files[0]),
        title_page=_page_number(entry),
        expected={k: v for k, v in expected.items() if k not in entry.get("unjudged", [])},
        also_accepted=[values_of(reading) for reading in entry.get("also_accepted", [])],
        group=entry.get("group", "all"),
        family=str(origin.get("repo", name) if isinstance(origin, dict) else origin or name),
        split=entry.get("split"),
    )


def _draft(entry: dict[str, Any], where: str, folder: Path) -> Corrected:
    expected = values_of(entry["record"])
    try:
        source = Path(Draft.from_dict({"schema_version": 1} | entry).source)
    except InputError as error:
        raise bad_data(where, error) from None
    return Corrected(
        name=source.stem,
        where=where,
        path=path if (path := source_path(folder, str(source))).exists() else folder / source,
        title_page=_page_number(entry),
        expected=expected,
        family=where,
        pages=[Page.from_dict(page) for page in entry.get("pages", [])],
    )


def _page_number(entry: dict[str, Any]) -> int:
    number = entry.get("title_page") or 1
    if not isinstance(number, int) or number < 1:
        raise ValueError("title_page must be a whole number from 1")
    return number
