"""PDF: the text layer where it is sound and shown, OCR where it is not."""

from extractor.reading.pdf.reader import PdfFile

__all__ = ["PdfFile"]
