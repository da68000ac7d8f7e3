"""One publication in the queue."""

from __future__ import annotations

import secrets
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from extractor.errors import TitelblattError
from extractor.record import Draft, Failure
from extractor.review.correction import Correction

UPLOAD_RANK = 1000.0  # above any draft of a batch: whoever uploads a file is waiting for it

Status = Literal["waiting", "open", "accepted", "failed"]


@dataclass(frozen=True)
class Summary:
    id: str
    name: str
    status: Status
    revision: int
    title: str | None
    flags: int
    error: Failure | None


@dataclass(frozen=True)
class Item:
    id: str
    name: str
    status: Status = "waiting"
    revision: int = 1
    correction: Correction | None = None
    failure: Failure | None = None
    page_count: int | None = None  # None until the pages have been read
    path: Path | None = None  # None for an upload
    rank: float = UPLOAD_RANK

    @property
    def draft(self) -> Draft:
        if self.correction is None:
            return Draft(self.name, error=self.failure)
        return self.correction.draft(accepted=self.status == "accepted")

    def at(self, revision: int) -> Item:
        """Refuses a change that was made without knowing the last one."""
        if revision != self.revision:
            message = f"the item has changed and is at revision {self.revision}; fetch it again"
            raise TitelblattError("conflict", message)
        return self


def new_id() -> str:
    return secrets.token_hex(8)
