"""What transcribing yields: the draft record with the evidence for each value."""

from __future__ import annotations

from dataclasses import asdict, dataclass, field, fields
from typing import Any, Literal, TypeVar

from extractor.errors import InputError
from extractor.page import Box

SCHEMA_VERSION = 1

ModeOfIssuance = Literal["single unit", "multipart", "serial", "integrating"]
T = TypeVar("T", "Agent", "Thesis", "Identifier", "EarlierTitle", "Link", "Record", "Evidence")


@dataclass
class Agent:
    name: str  # preferred form: "Orlow, Matthias", "Universität Kiel. Institut für Recht"
    kind: Literal["person", "body", "conference"] = "person"
    roles: list[str] = field(default_factory=list)  # MARC relator codes


@dataclass
class Thesis:
    kind: str | None = None  # "Dissertation", "Masterarbeit"
    institution: str | None = None
    year: str | None = None


@dataclass
class Identifier:
    """Any identifier but a plain valid ISBN or ISSN, and the qualifiers of those two."""

    # isbn, issn, invalid-isbn, invalid-issn, doi, urn, ismn, ean, music, plate, vd16, vd17, vd18
    scheme: str
    value: str
    qualifier: str | None = None  # "Broschur", "PDF"


@dataclass
class EarlierTitle:
    title: str
    span: str  # "Band 1 (1966)-Band 4 (1969)", "früher"


@dataclass
class Link:
    relation: Literal["continues", "continued by"]
    title: str


@dataclass
class Record:
    title_proper: str | None = None
    other_title_information: list[str] = field(default_factory=list)
    parallel_titles: list[str] = field(default_factory=list)
    variant_titles: list[str] = field(default_factory=list)
    further_titles: list[str] = field(default_factory=list)
    work_title: str | None = None
    part_title: str | None = None
    responsibility: list[str] = field(default_factory=list)
    edition: str | None = None
    numbering: str | None = None
    places: list[str] = field(default_factory=list)
    publishers: list[str] = field(default_factory=list)
    date: str | None = None
    copyright_date: str | None = None
    series: list[str] = field(default_factory=list)  # "Title ; number"
    isbn: list[str] = field(default_factory=list)
    issn: list[str] = field(default_factory=list)
    language: str | None = None  # ISO 639-2/B
    mode_of_issuance: ModeOfIssuance = "single unit"
    thesis: Thesis | None = None
    notes: list[str] = field(default_factory=list)
    agents: list[Agent] = field(default_factory=list)
    first_creator: str | None = None  # the name of one of the agents
    original_language: str | None = None
    # One entry per further title: its own statement of responsibility, or "" if it has none.
    further_responsibility: list[str] = field(default_factory=list)
    identifiers: list[Identifier] = field(default_factory=list)
    earlier_titles: list[EarlierTitle] = field(default_factory=list)
    links: list[Link] = field(default_factory=list)

    @classmethod
    def from_dict(cls, data: dict[str, Any]) -> Record:
        record = _build(cls, data)
        record.thesis = _build(Thesis, data["thesis"]) if data.get("thesis") else None
        record.agents = [_build(Agent, d) for d in data.get("agents", [])]
        record.identifiers = [_build(Identifier, d) for d in data.get("identifiers", [])]
        record.earlier_titles = [_build(EarlierTitle, d) for d in data.get("earlier_titles", [])]
        record.links = [_build(Link, d) for d in data.get("links", [])]
        return record


@dataclass
class Evidence:
    """Where one value comes from and how it got its form."""

    element: str  # a field of Record
    value: str = ""  # as it stands in the record
    printed: str = ""  # empty if the value is supplied
    page: int | None = None
    boxes: list[Box] = field(default_factory=list)
    confidence: float = 1.0
    rules: list[str] = field(default_factory=list)  # RDA numbers
    doubt: str | None = None  # set where a rule only proposes: what the cataloguer should decide


@dataclass
class Failure:
    code: str
    message: str


@dataclass
class Draft:
    source: str
    record: Record | None = None  # None if the input failed
    title_page: int | None = None
    review: list[str] = field(default_factory=list)  # the elements to check
    evidence: list[Evidence] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    error: Failure | None = None

    def to_dict(self) -> dict[str, Any]:
        """One line of `--format jsonl`."""
        data = {"schema_version": SCHEMA_VERSION, **asdict(self)}
        for evidence in data["evidence"]:
            evidence["boxes"] = [[round(edge, 4) for edge in box] for box in evidence["boxes"]]
            evidence["confidence"] = round(evidence["confidence"], 3)
        if self.error is None:
            del data["error"]
        return data

    @classmethod
    def from_dict(cls, data: dict[str, Any]) -> Draft:
        version = data.get("schema_version")
        if version != SCHEMA_VERSION:
            raise InputError(
                "draft-version",
                f"the draft has schema version {version} and this Titelblatt reads version "
                f"{SCHEMA_VERSION}; upgrade Titelblatt if the draft is newer",
            )
        evidence = [_build(Evidence, item) for item in data.get("evidence", [])]
        for item in evidence:
            item.boxes = [(box[0], box[1], box[2], box[3]) for box in item.boxes]
        return cls(
            source=data["source"],
            record=None if data.get("record") is None else Record.from_dict(data["record"]),
            title_page=data.get("title_page"),
            review=list(data.get("review", [])),
            evidence=evidence,
            warnings=list(data.get("warnings", [])),
            error=Failure(**data["error"]) if data.get("error") else None,
        )


def _build(kind: type[T], data: dict[str, Any]) -> T:
    """Keys that a later release added are passed over."""
    return kind(**{f.name: data[f.name] for f in fields(kind) if f.name in data})
