"""What a worker process does for the page: draft a publication, and picture its pages."""

from __future__ import annotations

import json
import os
from dataclasses import dataclass, field, replace
from io import BytesIO
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from extractor.options import Options
from extractor.page import Page
from extractor.record import Draft
from extractor.sources import FrontMatter

if TYPE_CHECKING:
    from extractor.reading.publication import Publication

_PICTURE_SIDE = 2400  # pixels; enough to zoom in on a verso's small print


class Task(NamedTuple):
    """It travels as a file in the item's folder, since the workers of a batch take a path."""

    source: str
    title_page: int | None = None
    only_page: int | None = None  # picture this page and draft nothing


@dataclass
class Reading(Draft):
    front_matter: FrontMatter = field(default_factory=lambda: FrontMatter(()))
    page_count: int = 0


def carry_out(task_file: Path, options: Options) -> Draft:
    from extractor.pipeline import draft_record, find_sources
    from extractor.reading import open_publication

    task, folder = Task(*json.loads(task_file.read_bytes())), task_file.parent
    options = replace(options, title_page=task.title_page)
    with open_publication(Path(task.source)) as publication:
        if task.only_page:
            _save_page(publication, task.only_page, folder)
            return Reading(task.source)
        front_matter = find_sources(publication, options)
        draft = draft_record(front_matter, task.source, options)
        for number in {draft.title_page or 1, *(e.page for e in draft.evidence if e.page)}:
            _save_page(publication, number, folder)
        return Reading(**vars(draft), front_matter=front_matter, page_count=publication.page_count)


def saved_page(folder: Path, number: int) -> Page | None:
    try:
        return Page.from_dict(json.loads((folder / f"page-{number}.json").read_bytes()))
    except (FileNotFoundError, ValueError):  # it can be read again
        return None


def picture_path(folder: Path, number: int) -> Path:
    return folder / f"page-{number}.jpg"


def _save_page(publication: Publication, number: int, folder: Path) -> None:
    page = publication.read(number)
    if picture := publication.image(number):
        picture = picture.convert("RGB")
        picture.thumbnail((_PICTURE_SIDE, _PICTURE_SIDE))
        picture.save(jpeg := BytesIO(), "JPEG", quality=85)
        _write(picture_path(folder, number), jpeg.getvalue())
    _write(folder / f"page-{number}.json", json.dumps(page.to_dict()).encode())


def _write(path: Path, content: bytes) -> None:
    """Whole or not at all, even if two workers picture the same page."""
    partial = path.with_name(f".{path.name}.{os.getpid()}")
    partial.write_bytes(content)
    partial.replace(path)
