"""Front matter from the training markup, so that rules are tested without the tagger."""

from extractor.training.markup import parse_markup
from extractor.training.typesetting import typeset


def marked(text, origin="text"):
    """`text` starts on the title page unless its first line names another kind."""
    first = "" if text.lstrip().startswith("---") else "--- title\n"
    return typeset(parse_markup(f"=== test book ger\n{first}{text}")[0], origin)
