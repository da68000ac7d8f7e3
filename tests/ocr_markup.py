"""OCR files from lines of text, on pages of 1000 by 2000."""

from html import escape

DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'


def _lines(lines, line_tags, write_word):
    markup = ""
    for row, line in enumerate(lines, 1):
        left, words = 100, ""
        for word in line.split():
            right = left + 20 * len(word)
            words += write_word(escape(word), left, 100 * row, right, 100 * row + 40)
            left = right + 20
        markup += line_tags.format(words)
    return markup


def alto(*pages):
    def word(text, left, top, right, bottom):
        box = f'HPOS="{left}" VPOS="{top}" WIDTH="{right - left}" HEIGHT="{bottom - top}"'
        return f'<String CONTENT="{text}" {box} WC="0.9"/>'

    lines = (_lines(page, "<TextLine>{}</TextLine>", word) for page in pages)
    body = "".join(f'<Page WIDTH="1000" HEIGHT="2000">{page}</Page>' for page in lines)
    root = '<alto xmlns="http://www.loc.gov/standards/alto/ns-v4#">'
    return f"{DECLARATION}{root}<Layout>{body}</Layout></alto>"


def page_xml(lines):
    def word(text, left, top, right, bottom):
        reading = f'<TextEquiv conf="0.9"><Unicode>{text}</Unicode></TextEquiv>'
        return f'<Word><Coords points="{left},{top} {right},{bottom}"/>{reading}</Word>'

    region = f"<TextRegion>{_lines(lines, '<TextLine>{}</TextLine>', word)}</TextRegion>"
    root = '<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">'
    return f'{DECLARATION}{root}<Page imageWidth="1000" imageHeight="2000">{region}</Page></PcGts>'


def hocr(*pages):
    def word(text, *box):
        title = f"bbox {' '.join(map(str, box))}; x_wconf 90"
        return f"<span class='ocrx_word' title='{title}'>{text}</span> "

    lines = (_lines(page, "<span class='ocr_line'>{}</span>", word) for page in pages)
    body = "".join(f"<div class='ocr_page' title='bbox 0 0 1000 2000'>{x}</div>" for x in lines)
    return f'{DECLARATION}<html xmlns="http://www.w3.org/1999/xhtml"><body>{body}</body></html>'
