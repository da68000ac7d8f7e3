"""The way from a file to a draft: read, choose the sources, tag, transcribe."""

from __future__ import annotations

from os import PathLike
from pathlib import Path

from extractor.errors import InputError, TitelblattError
from extractor.options import Options
from extractor.reading import open_publication
from extractor.reading.publication import Publication
from extractor.reading.text import PlainText
from extractor.record import Draft, Failure
from extractor.rules import transcribe
from extractor.sources import FrontMatter
from extractor.tagging.choosing import tag_front_matter
from extractor.tagging.confidence import flag_doubtful
from extractor.tagging.model import load_model


def extract(path: str | PathLike[str], mode: str | None = None, year: int | None = None) -> Draft:
    """Draft a record from a file. `year` is the year of cataloguing.

    Raises TitelblattError, with a `code` and a `message`, if the file cannot be read.
    """
    return draft_file(Path(path), Options(mode, year))


def extract_text(text: str, mode: str | None = None, year: int | None = None) -> Draft:
    """Draft a record from text: a blank line separates blocks, a form feed starts a page."""
    options = Options(mode, year)
    return draft_record(find_sources(PlainText(text), options), "<text>", options)


def draft_file(path: Path, options: Options) -> Draft:
    """Raises InputError if the file cannot be read."""
    with open_publication(path) as publication:
        front_matter = find_sources(publication, options)
    return draft_record(front_matter, str(path), options)


def draft_or_failure(path: Path, options: Options) -> Draft:
    """For runs over many inputs, where one that fails must not stop the others."""
    try:
        return draft_file(path, options)
    except InputError as error:
        return Draft(str(path), error=Failure(error.code, error.message))
    except TitelblattError:
        raise  # a wrong option or a missing part would fail every input
    except Exception as error:
        return Draft(str(path), error=Failure("internal-error", f"unexpected fault: {error!r}"))


def find_sources(publication: Publication, options: Options) -> FrontMatter:
    return tag_front_matter(load_model(options.model), publication, options)


def draft_record(front_matter: FrontMatter, source: str, options: Options) -> Draft:
    draft = transcribe(front_matter, source, options)
    flag_doubtful(load_model(options.model).calibration, draft, front_matter)
    return draft
