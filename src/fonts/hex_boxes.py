"""A font that draws each character as a box around the last four hexadecimal digits of its code.

Unlike the usual empty box, it lets a test see that one character became another.
"""

from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib.tables._g_l_y_f import Glyph, GlyphComponent

# missing-characters.js tells these boxes from any other glyph by this width.
ADVANCE = 1013
CELL = 62
# Each octal digit is a row of three cells, from the top.
DIGITS = "75557 26227 71747 71717 55711 74717 74757 71122 75757 75717 25755 65656 34443 65556 74647 74644".split()
# The parts take the glyph numbers of surrogates, which are no characters.
FIRST_PART = 0xD800
PLACES = [(270, 390), (560, 390), (270, 10), (560, 10)]


def outline(rectangles):
    pen = TTGlyphPen(None)
    for left, bottom, right, top in rectangles:
        pen.moveTo((left, bottom))
        for corner in (left, top), (right, top), (right, bottom):
            pen.lineTo(corner)
        pen.closePath()
    return pen.glyph()


def digit(rows):
    cells = [(x, 4 - y) for y, row in enumerate(rows) for x in range(3) if int(row) & 4 >> x]
    return outline((x * CELL, y * CELL, (x + 1) * CELL, (y + 1) * CELL) for x, y in cells)


def name(number):
    return f"g{number}" if number else ".notdef"


def box(number):
    parts = [(16, (0, 0))] + [(int(figure, 16), place) for figure, place in zip(f"{number:04x}", PLACES)]
    glyph = Glyph()
    glyph.numberOfContours = -1
    glyph.components = []
    for part, (x, y) in parts:
        component = GlyphComponent()
        component.glyphName, component.x, component.y, component.flags = name(FIRST_PART + part), x, y, 0
        glyph.components.append(component)
    return glyph


def build(characters):
    frame = [(120, -110, 170, 820), (850, -110, 900, 820), (170, -110, 850, -60), (170, 770, 850, 820)]
    glyphs = {name(number): box(number) for number in range(0xFFFF)}
    for index, part in enumerate([*map(digit, DIGITS), outline(frame)]):
        glyphs[name(FIRST_PART + index)] = part
    builder = FontBuilder(1000)
    # fontTools finds each part of each box by searching this list from its start.
    parts = [name(FIRST_PART + index) for index in range(len(DIGITS) + 1)]
    builder.setupGlyphOrder(list(dict.fromkeys([name(0), *parts, *glyphs])))
    builder.setupCharacterMap({code: name(min(max(code & 0xFFFF, 1), 0xFFFE)) for code in characters})
    builder.setupGlyf(glyphs)
    builder.setupHorizontalMetrics({key: (ADVANCE, glyph.xMin) for key, glyph in glyphs.items()})
    builder.setupHorizontalHeader(ascent=880, descent=-200)
    builder.setupNameTable({"familyName": "Domotion Missing", "styleName": "Regular", "psName": "DomotionMissing"})
    builder.setupOS2(fsType=0)
    builder.setupPost(keepGlyphNames=False)
    builder.updateHead(created=3_850_000_000, modified=3_850_000_000)
    return builder.font
