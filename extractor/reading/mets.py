"""METS: the order of a book's pages, their files, and which one is the title page."""

from __future__ import annotations

import re
from pathlib import Path
from urllib.parse import unquote

from extractor.errors import InputError
from extractor.reading.book import OCR_KINDS, REDUCED, Book, Leaf, kind_or_none
from extractor.reading.kinds import Kind
from extractor.reading.trees import Element, name_of, number_in, subtrees

_XLINK = "{http://www.w3.org/1999/xlink}"
_LOCAL_URI = re.compile(r"file:(?://(?:localhost)?(?=/(?!/))|(?!//))", re.I)
_REMOTE = re.compile(r"[a-z][a-z\d+.-]+:|[/\\]{2}", re.I)  # a scheme, or a server's share
_TITLE_PAGE = re.compile(r"title[ _-]?page|titelblatt|titelseite", re.I)


def open_mets(path: Path) -> Book:
    for mets in subtrees(path, lambda element: name_of(element) == "mets"):
        references = _references(mets)
        pages = _pages(mets)
        files = [_file_ids(page) for page in pages] or [[key] for key in references]
        leaves = [
            _leaf([href for key, href in references.items() if key in ids], path.parent)
            for ids in map(set, files)
        ]
        if leaves:
            return Book(leaves, _title_page(mets, pages))
    raise InputError("no-pages", "the METS file lists no pages; give the METS file of a volume")


def _references(mets: Element) -> dict[str, str]:
    """Each file's location by its identifier, reduced copies last."""
    found = []
    for location in mets.iter("{*}FLocat"):
        file, *groups = location.iterancestors()
        reduced = any(REDUCED.search(group.get("USE", "")) for group in groups)
        href = (_link(location, "href") or location.get("LOCREF", "")).strip()
        found.append((reduced, _is_remote(href), file.get("ID", ""), href))
    references: dict[str, str] = {}
    for *_, key, href in sorted(found, key=lambda entry: entry[:2]):
        references.setdefault(key, href)
    return references


def _link(element: Element, name: str) -> str:
    """Old files bind XLink to other namespaces."""
    values = (value for key, value in element.items() if key.endswith("}" + name))
    return element.get(_XLINK + name) or next(values, "")


def _pages(mets: Element) -> list[Element]:
    maps = sorted(mets.iter("{*}structMap"), key=lambda m: m.get("TYPE", "").lower() != "physical")
    pages = [
        div
        for structure in maps[:1]
        for div in structure.iter("{*}div")
        if div.find("{*}div") is None and (_file_ids(div) or div.get("TYPE", "").lower() == "page")
    ]
    if all(page.get("ORDER") for page in pages):
        pages.sort(key=lambda page: number_in(page.get("ORDER")))
    return pages


def _file_ids(div: Element) -> list[str]:
    pointers = div.iter("{*}fptr", "{*}area")
    return [key for pointer in pointers if (key := pointer.get("FILEID"))]


def _title_page(mets: Element, pages: list[Element]) -> int | None:
    """The first page of the first division that is called so, by a link or by a shared file."""
    for div in mets.iter("{*}div"):
        if _TITLE_PAGE.fullmatch(div.get("TYPE", "")) or _TITLE_PAGE.fullmatch(
            div.get("LABEL", "")
        ):
            links = mets.iter("{*}smLink")
            targets = {_link(link, "to") for link in links if _link(link, "from") == div.get("ID")}
            files = set(_file_ids(div))
            for number, page in enumerate(pages, 1):
                if page.get("ID") in targets or files.intersection(_file_ids(page)):
                    return number
    return None


def _is_remote(href: str) -> bool:
    return bool(_REMOTE.match(unquote(href))) and not _LOCAL_URI.match(unquote(href))


def _leaf(references: list[str], folder: Path) -> Leaf:
    """Only pictures and OCR files are taken, so a METS file cannot show any other file's text."""
    paths = [_local_path(href, folder) for href in references if not _is_remote(href)]
    kinds = {path: kind_or_none(path) for path in paths}
    picture = next((path for path in paths if kinds[path] is Kind.IMAGE), None)
    transcript = next((path for path in paths if kinds[path] in OCR_KINDS), None)
    return Leaf(picture, transcript) if picture or transcript else Leaf(fault=_fault(references))


def _local_path(href: str, folder: Path) -> Path:
    name = _LOCAL_URI.sub("", href, count=1).replace("\\", "/")
    decoded = unquote(name).replace("\0", "")
    return folder / (name if decoded != name and kind_or_none(folder / name) else decoded)


def _fault(references: list[str]) -> InputError:
    references = [" ".join(href.split()) for href in references]
    if remote := next(filter(_is_remote, references), None):
        message = f"the METS file refers to {remote}, which is not fetched; use local page files"
        return InputError("remote-reference", message)
    if references:
        message = f"the METS file refers to {references[0]}, which is missing or no page file"
        return InputError("missing-page", message)
    return InputError("missing-page", "the METS file names no file for the page")
