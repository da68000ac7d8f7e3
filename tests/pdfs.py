"""Small PDFs written operator by operator, so that a test shows the very fault it is about."""

import zlib

from reportlab.pdfbase.pdfmetrics import stringWidth

from extractor.reading import open_publication

FONTS = {"R": "Helvetica", "B": "Helvetica-Bold", "I": "Times-Italic", "Z": "ZapfDingbats"}


def show(text, x=60, y=400, size=20, font="R", state=""):
    """`state` holds operators that apply to this text alone."""
    return f"q {state} BT /{font} {size} Tf {x} {y} Td <{text.encode('cp1252').hex()}> Tj ET Q\n"


def width(text, size=20):
    return stringWidth(text, "Helvetica", size)


def in_a_row(*pieces, x=60, y=400):
    """Pieces of (text, size, rise), each a text object that starts where the last one ended."""
    content = ""
    for text, size, rise in pieces:
        content += show(text, x, y + rise, size)
        x += width(text, size)
    return content


def stream(data, entries=""):
    data = data if isinstance(data, bytes) else data.encode("latin-1")
    return f"<< {entries} /Length {len(data)} >>\nstream\n".encode() + data + b"\nendstream"


def picture(image):
    """An image object; among the `extras` as the first, it is drawn by `place()`."""
    entries = f"/Subtype /Image /Width {image.width} /Height {image.height} /BitsPerComponent 8"
    data = zlib.compress(image.convert("L").tobytes())
    return stream(data, f"{entries} /ColorSpace /DeviceGray /Filter /FlateDecode")


def place(x=0, y=0, across=420, up=595):
    return f"q {across} 0 0 {up} {x} {y} cm /X Do Q\n"


def to_unicode(mapping):
    pairs = "".join(f"<{code:02x}> <{text.encode('utf-16-be').hex()}>\n" for code, text in mapping)
    return stream(
        "/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n"
        "1 begincodespacerange <00> <ff> endcodespacerange\n"
        f"{len(mapping)} beginbfchar\n{pairs}endbfchar endcmap end end"
    )


def write_pdf(path, *pages, page="", font="", extras=(), catalogue=""):
    """A5 pages. `font` holds the entries of the font /F; `extras` are the objects from 3 on."""
    fonts = "".join(
        f"/{key} << /Type /Font /Subtype /Type1 /BaseFont /{name} "
        + ("" if key == "Z" else "/Encoding /WinAnsiEncoding")
        + " >>"
        for key, name in FONTS.items()
    )
    fonts += f"/F << /Type /Font {font} >>" if font else ""
    resources = f"/Font << {fonts} >> /ExtGState << /Faint << /ca 0.2 >> /None << /ca 0 >> >>"
    resources += " /XObject << /X 3 0 R >> /Properties << /P 3 0 R >>" if extras else ""
    first = 3 + len(extras)
    kids = " ".join(f"{first + 2 * index} 0 R" for index in range(len(pages)))
    objects = [
        f"<< /Type /Catalog /Pages 2 0 R {catalogue} >>",
        f"<< /Type /Pages /Count {len(pages)} /Kids [{kids}] /MediaBox [0 0 420 595] >>",
        *extras,
    ]
    for content in pages:
        entries = f"/Resources << {resources} >> /Contents {len(objects) + 2} 0 R {page}"
        objects += [f"<< /Type /Page /Parent 2 0 R {entries} >>", stream(content)]
    data, table = b"%PDF-1.7\n", f"xref\n0 {len(objects) + 1}\n0000000000 65535 f \n"
    for number, body in enumerate(objects, 1):
        table += f"{len(data):010} 00000 n \n"
        body = body if isinstance(body, bytes) else body.encode()
        data += b"%d 0 obj\n%s\nendobj\n" % (number, body)
    end = f"trailer << /Size {len(objects) + 1} /Root 1 0 R >>\nstartxref\n{len(data)}\n%%EOF\n"
    path.write_bytes(data + (table + end).encode())
    return path


def title_page(path, number=1):
    with open_publication(path) as publication:
        publication.skim()
        return publication.read(number, title=True)
