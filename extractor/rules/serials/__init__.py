"""Serials across their issues, and when a change needs a new description (RDA 2.1, 2.3.2.13)."""

from extractor.rules.serials.titles import TitleChange, title_change

__all__ = ["TitleChange", "title_change"]
