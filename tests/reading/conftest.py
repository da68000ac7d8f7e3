import pytest

from extractor.reading import ocr
from tests.fake_ocr import FakeOcr


@pytest.fixture
def fake_ocr(monkeypatch):
    fake = FakeOcr()
    monkeypatch.setattr(ocr, "recognise", fake)
    return fake
