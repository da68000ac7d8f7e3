"""The JSON of requests and answers. Their docstrings become the OpenAPI description."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, ConfigDict, Field

from extractor.page import Box
from extractor.record import SCHEMA_VERSION, Draft, Failure
from extractor.review.correction import ELEMENTS
from extractor.review.item import Status, Summary
from extractor.sources import Label


def _known(element: str) -> str:
    if element not in ELEMENTS:
        raise ValueError("a record has no such element")
    return element


Element = Annotated[str, AfterValidator(_known), Field(json_schema_extra={"enum": [*ELEMENTS]})]


class Text(BaseModel):
    """A blank line separates blocks, and a form feed starts the next page."""

    text: str = Field(pattern=r"\S")


class Change(BaseModel):
    model_config = ConfigDict(extra="forbid")

    revision: int = Field(description="The item's revision that the change is based on.")


class Edit(Change):
    record: dict[Element, Any] = Field({}, description="The elements to replace, as in Record.")
    checked: list[Element] = Field([], description="Flagged elements that are right as they are.")


class Labelling(Change):
    page: int
    words: list[tuple[int, int]] = Field(min_length=1, description="[line, word], both from 0.")
    label: Label | None = Field(description="null: the words belong to no element.")
    extend: bool = Field(False, description="Join the nearest value that has this label.")


class TitlePage(Change):
    page: int


@dataclass
class VersionedDraft(Draft):
    """One line of `--format jsonl`."""

    schema_version: int = SCHEMA_VERSION


class ItemState(BaseModel):
    id: str
    name: str
    status: Status
    revision: int
    draft: VersionedDraft = Field(description="With the corrected record, or with its error.")
    edited: list[Element] = Field(description="The elements that differ from the rules' proposal.")
    previews: dict[Literal["isbd", "marc", "pica3"], str]


class Queue(BaseModel):
    items: list[Summary]
    counts: dict[Status, int] = Field(description="Of all items, not only of the listed ones.")


class PrintedWord(BaseModel):
    text: str
    box: Box = Field(description="Left, top, right, bottom as fractions of the page.")


class PageState(BaseModel):
    number: int
    page_count: int
    aspect: float = Field(description="Width divided by height.")
    has_picture: bool
    lines: list[list[PrintedWord]]


class Capabilities(BaseModel):
    formats: dict[str, str] = Field(description="Each format with the suffix of its files.")
    roles: dict[str, str] = Field(description="MARC relator codes with their terms.")
    max_upload: int = Field(description="Bytes in one request.")


class Problem(BaseModel):
    error: Failure
