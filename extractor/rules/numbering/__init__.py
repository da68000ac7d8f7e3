"""Numbering of serials, parts and series (RDA 1.8, 2.6, 2.12.9).

tokens, then parser (with figures and dates), then issue, which chooses among what was found and
yields a designation. For a run: sequences, extrapolation and statement.
"""

from extractor.rules.numbering.issue import issue_designation, part_designation, year_of
from extractor.rules.numbering.statement import numbering_statement

__all__ = ["issue_designation", "numbering_statement", "part_designation", "year_of"]
