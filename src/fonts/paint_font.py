"""Builds the colour font of the fixtures: one COLRv1 glyph for each kind of paint. Run it from the project's root."""

from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen

PALETTE = [(0.9, 0.1, 0.2, 1), (1, 0.8, 0, 1), (0.1, 0.4, 0.9, 1), (0, 0.6, 0.4, 1)]
TEXT_COLOR = 0xFFFF


def outline(*points):
    pen = TTGlyphPen(None)
    if points:
        pen.moveTo(points[0])
        for point in points[1:]:
            pen.lineTo(point)
        pen.closePath()
    return pen.glyph()


def line(extend="pad", alphas=(1, 1, 1)):
    stops = [{"StopOffset": at / 2, "PaletteIndex": at, "Alpha": alpha} for at, alpha in enumerate(alphas)]
    return {"Extend": extend, "ColorStop": stops}


def solid(index, alpha=1):
    return {"Format": 2, "PaletteIndex": index, "Alpha": alpha}


def linear(colors, end=900):
    return {"Format": 4, "ColorLine": colors, "x0": 100, "y0": 0, "x1": end, "y1": 200, "x2": -100, "y2": end - 100}


def radial(colors, focus=500, inner=0, outer=450):
    return {"Format": 6, "ColorLine": colors, "x0": focus, "y0": 400, "r0": inner, "x1": 500, "y1": 400, "r1": outer}


def sweep(colors):
    return {"Format": 8, "ColorLine": colors, "centerX": 500, "centerY": 400, "startAngle": 0, "endAngle": 360}


def shape(name, paint):
    return {"Format": 10, "Glyph": name, "Paint": paint}


def layers(*paints):
    return {"Format": 1, "Layers": list(paints)}


def skewed(paint):
    return {"Format": 12, "Paint": paint, "Transform": (0.9, 0.2, -0.1, 0.5, 90, 100)}


def composite(mode, source, backdrop):
    return {"Format": 32, "CompositeMode": mode, "SourcePaint": source, "BackdropPaint": backdrop}


SHAPES = {
    ".notdef": outline(),
    "square": outline((100, 0), (100, 800), (900, 800), (900, 0)),
    "diamond": outline((500, -50), (50, 400), (500, 850), (950, 400)),
}
GLYPHS = {
    "a": shape("square", linear(line())),
    "b": shape("diamond", radial(line())),
    "c": shape("square", skewed(radial(line(), focus=350, inner=60))),
    "d": layers(shape("square", solid(3)), shape("diamond", linear(line(alphas=(1, 0.5, 0))))),
    "e": shape("square", linear(line("repeat"), end=400)),
    "f": shape("square", radial(line("reflect"), outer=200)),
    "g": shape("diamond", sweep(line())),
    "h": shape("square", shape("diamond", radial(line(alphas=(0, 0.6, 1))))),
    "i": composite("multiply", shape("diamond", solid(1)), shape("square", linear(line()))),
    "j": layers(shape("square", solid(TEXT_COLOR)), skewed(shape("diamond", solid(1, 0.6)))),
    "k": composite("src_in", shape("square", linear(line())), shape("diamond", solid(0))),
    "l": composite("src_in", layers(shape("square", solid(2)), shape("diamond", solid(0))), solid(0, 0.5)),
    "m": composite("dest_out", skewed(shape("diamond", solid(0))), shape("square", solid(2))),
}


def main():
    outlines = {**SHAPES, **{letter: SHAPES["square"] for letter in GLYPHS}}
    font = FontBuilder(1000, isTTF=True)
    font.setupGlyphOrder(list(outlines))
    font.setupCharacterMap({ord(letter): letter for letter in GLYPHS})
    font.setupGlyf(outlines)
    font.setupHorizontalMetrics({name: (1000, getattr(glyph, "xMin", 0)) for name, glyph in outlines.items()})
    font.setupHorizontalHeader(ascent=900, descent=-100)
    font.setupNameTable({"familyName": "Fixture Paints", "styleName": "Regular", "psName": "FixturePaints"})
    font.setupOS2(sTypoAscender=900, sTypoDescender=-100, usWinAscent=900, usWinDescent=100)
    font.setupPost()
    font.setupCOLR(GLYPHS, clipBoxes={letter: (0, -100, 1000, 900) for letter in GLYPHS})
    font.setupCPAL([PALETTE])
    font.font.flavor = "woff2"
    font.save("fixtures/assets/fonts/paints.woff2")


if __name__ == "__main__":
    main()
