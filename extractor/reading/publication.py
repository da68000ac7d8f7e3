"""What every reader offers."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import TYPE_CHECKING, Self

from extractor.page import Page

if TYPE_CHECKING:
    from PIL.Image import Image


class Publication(ABC):
    """An opened input. Its first pages are skimmed; only those that matter are read with care."""

    def __init__(self) -> None:
        self.warnings: list[str] = []
        self.title_page: int | None = None  # where the input itself names it, as METS may

    @property
    @abstractmethod
    def page_count(self) -> int: ...

    @abstractmethod
    def skim(self) -> list[Page]:
        """The first pages, blank ones included, read just well enough to tell their kinds."""

    @abstractmethod
    def read(self, number: int, *, title: bool = False) -> Page:
        """The best reading of any page. `title` marks the one that is worth any effort."""

    def image(self, number: int) -> Image | None:
        """The upright page that the boxes of `read` refer to, if the input has a picture."""
        return None

    def warn(self, *warnings: str) -> None:
        self.warnings = list(dict.fromkeys([*self.warnings, *warnings]))

    def close(self) -> None:  # noqa: B027 - most readers hold nothing open
        """Release files."""

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()
