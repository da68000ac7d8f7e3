"""The way from a file to a draft: read, choose the sources, tag, transcribe."""

from __future__ import annotations

from pathlib import Path

from extractor.errors import InputError
from extractor.options import Options
from extractor.reading import open_publication
from extractor.reading.publication import Publication
from extractor.record import Draft, Failure
from extractor.rules import transcribe
from extractor.sources import FrontMatter
from extractor.tagging import load_model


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
    except (ArithmeticError, LookupError, ValueError, TypeError, AttributeError) as error:
        return Draft(str(path), error=Failure("internal-error", f"unexpected fault: {error!r}"))


def find_sources(publication: Publication, options: Options) -> FrontMatter:
    return load_model(options.model).find_sources(publication, options)


def draft_record(front_matter: FrontMatter, source: str, options: Options) -> Draft:
    draft = transcribe(front_matter, source, options)
    load_model(options.model).flag(draft, front_matter)
    return draft
