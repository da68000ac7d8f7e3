"""Capitalisation (RDA appendix A): from capitals and Title Case to the case of running text.

`printed` finds the words whose case the typography has hidden. For these, `spelling` restores ß and
accents, `conventions` settles what has a fixed form, and `decision` weighs the rest: a learned
`model` over `features` of the word and its neighbours, some rules of `grammar`, and the
publication's own text in `context`.
"""

from extractor.rules.capitalisation.context import EMPTY, Context
from extractor.rules.capitalisation.recasing import Recased, recase
from extractor.rules.capitalisation.text import Kind

__all__ = ["EMPTY", "Context", "Kind", "Recased", "recase"]
