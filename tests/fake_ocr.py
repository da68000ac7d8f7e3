"""Stands in for the engines where a test is about when OCR runs, not about what it reads."""

from extractor.page import Line, Page
from extractor.reading import ocr
from extractor.reading.spacing import set_words


def line(text, left=0.1, top=0.1, right=0.9, size=0.02):
    return Line(tuple(set_words(text, (left, top, right, top + size), size)))


RUNNING_TEXT = [
    line("und so ging es immer weiter fort durch das Land", top=i / 30) for i in range(25)
]


class FakeOcr:
    def __init__(self):
        self.sees = {}  # lines by page number
        self.pages = []  # that it was asked for

    def __call__(self, image, number, **options):
        self.pages.append(number)
        return ocr.Recognition(Page(number, tuple(self.sees.get(number, ())), "ocr"), image)
