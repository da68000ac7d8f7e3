from io import BytesIO

from extractor.formats import write
from extractor.settings import Settings


def written(drafts, format, **settings):
    out = BytesIO()
    write(drafts, format, out, Settings(**settings))
    return out.getvalue()
