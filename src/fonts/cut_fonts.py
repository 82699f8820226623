"""Cuts the pinned fonts into WOFF2 files, and lists their faces in faces.json. Run by bin/fonts."""

import copy
import io
import json
import logging
import sys
import unicodedata
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

import hex_boxes

SOURCES, OUT = map(Path, sys.argv[1:])
STYLES = {
    "Regular": ("400", "normal"),
    "Bold": ("700", "normal"),
    "Italic": ("400", "italic"),
    "BoldItalic": ("700", "italic"),
}


def span(*bounds):
    return {code for first, last in zip(bounds[::2], bounds[1::2]) for code in range(first, last + 1)}


# What every page is sent before it loads. Each character here costs time in every test.
CORE = span(
    0x20,
    0x7E,
    0xA0,
    0xFF,
    0x152,
    0x153,
    0x2000,
    0x2026,
    0x202F,
    0x202F,
    0x2039,
    0x203A,
    0x20AC,
    0x20AC,
    0x2122,
    0x2122,
    0x2190,
    0x2193,
    0x2212,
    0x2212,
    0xFEFF,
    0xFEFF,
)
# Icon fonts put their own pictures here, so ours would be wrong.
PRIVATE = span(0xE000, 0xF8FF, 0xF0000, 0x10FFFF)
JOINERS = span(0x200C, 0x200D)
# Chromium draws these, in whichever font has them.
CONTROLS = span(1, 8, 0xB, 0xB, 0xE, 0x1F, 0x7F, 0x9F)
# Controls, spaces and Unicode's default-ignorable characters, for which a shaper needs no glyph.
INVISIBLE = span(
    0,
    0x20,
    0x7F,
    0xA0,
    0xAD,
    0xAD,
    0x34F,
    0x34F,
    0x61C,
    0x61C,
    0x115F,
    0x1160,
    0x17B4,
    0x17B5,
    0x180B,
    0x180F,
    0x2000,
    0x200F,
    0x2028,
    0x202F,
    0x205F,
    0x206F,
    0x3000,
    0x3000,
    0x3164,
    0x3164,
    0xD800,
    0xDFFF,
    0xFE00,
    0xFE0F,
    0xFEFF,
    0xFEFF,
    0xFFA0,
    0xFFA0,
    0xFFF0,
    0xFFFC,
    0xFFFE,
    0xFFFF,
)
HAN = span(0x4E00, 0x9FFF)
HANGUL = span(0xAC00, 0xD7A3)
CJK_SIGNS = span(0x2E80, 0x33FF, 0xFE10, 0xFE1F, 0xFE30, 0xFE6F, 0xFF00, 0xFFEF)

# A page loads a whole block at once, in every family and style. So the face that draws a character never depends
# on what the page showed before.
BLOCKS = {
    "latin": span(0x100, 0x36F, 0x1D00, 0x1EFF, 0x2C60, 0x2C7F, 0xA700, 0xA7FF, 0xFB00, 0xFB06),
    "greek": span(0x370, 0x3FF, 0x1F00, 0x1FFF),
    "cyrillic": span(0x400, 0x52F, 0x2DE0, 0x2DFF, 0xA640, 0xA69F),
    "hebrew": span(0x590, 0x5FF, 0xFB1D, 0xFB4F),
    "arabic": span(0x600, 0x6FF, 0x750, 0x77F, 0x8A0, 0x8FF, 0xFB50, 0xFDFF, 0xFE70, 0xFEFC),
    "devanagari": span(0x900, 0x97F, 0xA8E0, 0xA8FF),
    "thai": span(0xE00, 0xE7F),
    "letters": span(0x530, 0x58F, 0xE80, 0xEFF, 0x10A0, 0x10FF),
    "signs": span(0x2027, 0x22FF, 0xFFFD, 0xFFFD),
    "shapes": span(0x2500, 0x27BF),
    "symbols": span(0x2300, 0x24FF, 0x27C0, 0x2BFF, 0x2E00, 0x2E7F),
    "pictographs": span(0x1D400, 0x1D7FF, 0x1F000, 0x1FBFF),
}
MARKS = span(0x300, 0x36F)
# A letter and its accent, or a pair that is kerned, must come from one file.
COMPANIONS = {
    "latin": CORE,
    "greek": MARKS,
    "cyrillic": MARKS,
    "hebrew": JOINERS,
    "arabic": JOINERS,
    "devanagari": JOINERS,
}

faces = []


def source(file_name, index=-1):
    return TTFont(next(SOURCES.rglob(file_name)), fontNumber=index, recalcTimestamp=False)


def cut(font, characters, more_features=()):
    """A font with only some characters. Hints go, since each system applies them in its own way."""
    options = subset.Options(
        hinting=False, desubroutinize=True, notdef_outline=True, name_IDs=[0, 1, 2, 3, 4, 5, 6, 13, 14]
    )
    options.layout_features += ["tnum", "pnum", "lnum", "onum", "zero", "sups", "subs", "smcp", "c2sc", *more_features]
    if "CFF " in font:
        # The regional forms of ideographs would double the size.
        options.layout_features.remove("locl")
    cutter = subset.Subsetter(options)
    cutter.populate(unicodes=characters | {0x20})
    cutter.subset(font)
    return font


def ranges(characters):
    runs: list[list[int]] = []
    for code in sorted(characters):
        if runs and code - runs[-1][1] == 1:
            runs[-1][1] = code
        else:
            runs.append([code, code])
    return ",".join(f"U+{first:X}" + (f"-{last:X}" if last > first else "") for first, last in runs)


def save(name, font):
    """Writes a font whose three sets of line metrics agree, and gives those."""
    lines, os2, em = font["hhea"], font["OS/2"], font["head"].unitsPerEm
    os2.sTypoAscender, os2.sTypoDescender, os2.sTypoLineGap = lines.ascent, lines.descent, lines.lineGap
    os2.usWinAscent, os2.usWinDescent = lines.ascent, -lines.descent
    font.flavor = "woff2"
    font.save(OUT / f"{name}.woff2")
    metrics = {"ascentOverride": lines.ascent, "descentOverride": -lines.descent, "lineGapOverride": lines.lineGap}
    return {key: f"{100 * value / em:.6g}%" for key, value in metrics.items()}


def declare(block, family, name, metrics, weight="400", style="normal", wanted=(), only=(), needs=()):
    """Lists a face. A page that shows one of the characters `wanted` loads its block, and those that it `needs`."""
    descriptors = {"weight": weight, "style": style, **metrics, **({"unicodeRange": ranges(only)} if only else {})}
    faces.append(
        {
            "block": block,
            "family": family,
            "file": name,
            "descriptors": descriptors,
            "characters": ranges(wanted),
            "needs": list(needs),
        }
    )


def by_block(family, label, file_name, weight, style, unwanted, blocks=BLOCKS):
    """Cuts a font along the blocks, and gives the characters that it took."""
    present = set(source(file_name).getBestCmap()) - unwanted - CORE - INVISIBLE
    taken = set()
    for block in blocks:
        if characters := present & BLOCKS[block]:
            name = f"{label}-{block}"
            font = cut(source(file_name), characters | COMPANIONS.get(block, set()))
            if "Symbols" in file_name or "Math" in file_name:
                # Their own lines are half as high again as those of the text in which they stand.
                font["hhea"].ascent, font["hhea"].descent = 900, -210
            declare(block, family, name, save(name, font), weight, style, wanted=characters)
            taken |= characters
    return taken


def text_face(family, label, file_name, weight, style, unwanted):
    declare("core", family, f"{label}-core", save(f"{label}-core", cut(source(file_name), CORE)), weight, style)
    by_block(family, label, file_name, weight, style, unwanted)


def encodable(codec, first, last):
    """The characters that a national standard has between two codes: its first level holds the common ones."""
    return {
        code
        for code in HAN | HANGUL
        if len(encoded := chr(code).encode(codec, "ignore")) == 2 and first <= int.from_bytes(encoded, "big") <= last
    }


def slices(characters, count):
    ordered = sorted(characters)
    size = -(-len(ordered) // count)
    return [set(ordered[start : start + size]) for start in range(0, len(ordered), size)]


def cjk(unwanted):
    common = (
        encodable("gb2312", 0xB0A1, 0xD7F9)
        | encodable("euc_jp", 0xB0A1, 0xCFD3)
        | encodable("big5", 0xA440, 0xC67E)
        | encodable("euc_kr", 0xB0A1, 0xC8FE)
    )
    rare = (
        HAN
        & (encodable("gb2312", 0, 0xFFFF) | encodable("euc_jp", 0, 0xFFFF) | encodable("euc_kr", 0, 0xFFFF)) - common
    )
    features = ["halt", "vhal", "palt"]
    simplified_chinese = 2
    for style, weight in ("Regular", "400"), ("Bold", "700"):
        font = source(f"NotoSansCJK-{style}.ttc", simplified_chinese)
        present = set(font.getBestCmap()) - unwanted
        parts = [("scripts", "kana", CJK_SIGNS & present), ("scripts", "hangul", common & HANGUL)]
        parts += [("scripts", f"han{i}", part) for i, part in enumerate(slices(common & HAN, 6))]
        if weight == "400":
            parts += [("fallback", "rare-hangul", HANGUL - common)]
            parts += [("fallback", f"rare-han{i}", part) for i, part in enumerate(slices(rare & present, 4))]
        smaller = io.BytesIO()
        cut(font, set().union(*(part for _, _, part in parts)), features).save(smaller)
        for family, block, part in parts:
            piece = cut(TTFont(io.BytesIO(smaller.getvalue()), recalcTimestamp=False), part, features)
            name = f"cjk-{style.lower()}-{block}"
            declare(block, family, name, save(name, piece), weight, wanted=part if weight == "400" else ())


def join_without_selectors(font):
    """Chromium drops U+FE0F before it shapes, so keycaps and some flags must also join without it."""
    selector = font.getBestCmap()[0xFE0F]
    for lookup in font["GSUB"].table.LookupList.Lookup:
        for table in lookup.SubTable:
            for ligatures in getattr(table, "ExtSubTable", table).ligatures.values():
                for ligature in list(ligatures):
                    if selector in ligature.Component and len(ligature.Component) > 1:
                        bare = copy.copy(ligature)
                        bare.Component = [glyph for glyph in ligature.Component if glyph != selector]
                        ligatures.append(bare)
                ligatures.sort(key=lambda ligature: -len(ligature.Component))
    return font


def main():
    logging.disable(logging.WARNING)
    OUT.mkdir(parents=True, exist_ok=True)
    for old in OUT.glob("*.woff2"):
        old.unlink()

    emoji_font = source("twemoji.woff2")
    emoji = set(emoji_font.getBestCmap()) - PRIVATE - span(0, 0x20)
    # No text font may take those that are pictures by default.
    pictures = {code for code in emoji if code >= 0x1F000 or unicodedata.east_asian_width(chr(code)) == "W"}
    unwanted = PRIVATE | pictures

    for family, name in ("sans", "Arimo"), ("serif", "Tinos"), ("mono", "Cousine"):
        for style, (weight, slant) in STYLES.items():
            text_face(family, f"{name}-{style}".lower(), f"{name}-{style}.ttf", weight, slant, unwanted)
    text_face("ui", "inter-regular", "Inter-roman.var.ttf", "100 900", "normal", unwanted)
    text_face("ui", "inter-italic", "Inter-italic.var.ttf", "100 900", "italic", unwanted)

    # The family "scripts" has a bold for all. "fallback" has none, so that Chromium emboldens it.
    taken: set[int] = set()
    for style, dejavu in ("Bold", "DejaVuSans-Bold.ttf"), ("Regular", "DejaVuSans.ttf"):
        weight = STYLES[style][0]
        scripts = ["hebrew", "arabic", "devanagari", "thai"]
        for script in scripts:
            by_block(
                "scripts",
                f"noto-{style.lower()}",
                f"NotoSans{script.title()}-{style}.ttf",
                weight,
                "normal",
                unwanted,
                [script],
            )
        others = [block for block in BLOCKS if block not in scripts]
        found = by_block("scripts", f"dejavu-{style.lower()}", dejavu, weight, "normal", unwanted, others)
        taken = found & taken if taken else found
    for name in "Symbols", "Symbols2", "Math":
        taken |= by_block(
            "fallback",
            f"noto-{name.lower()}",
            f"NotoSans{name}-Regular.ttf",
            "400",
            "normal",
            unwanted | taken | emoji,
            ["signs", "shapes", "symbols", "pictographs"],
        )
    by_block("fallback", "noto-sans", "NotoSans-Regular.ttf", "400", "normal", unwanted | taken | emoji, ["signs"])
    cjk(unwanted)

    metrics = save("twemoji", join_without_selectors(emoji_font))
    declare("emoji", "fallback", "twemoji", metrics, wanted=pictures, only=pictures | JOINERS)
    selectors = {0xFE0F, 0x20E3, *span(0x1F3FB, 0x1F3FF, 0xE007F, 0xE007F)}
    declare(
        "emoji-sequences",
        "fallback",
        "twemoji",
        metrics,
        wanted=selectors | (emoji - pictures - taken - CORE - INVISIBLE),
        needs=["signs", "shapes", "symbols"],
    )

    # These blocks are loaded when a page first uses their family.
    letters = CORE.union(*(BLOCKS[block] for block in ["latin", "greek", "cyrillic"]))
    for suffix, (style, (weight, slant)) in zip(["", "-Bold", "-Oblique", "-BoldOblique"], STYLES.items()):
        name = f"dejavu-{style.lower()}-wide"
        declare("wide", "wide", name, save(name, cut(source(f"DejaVuSans{suffix}.ttf"), letters)), weight, slant)
    math = source("DejaVuMathTeXGyre.ttf")
    math = cut(math, set(math.getBestCmap()) - unwanted, ["ssty", "flac", "dtls"])
    declare("math", "math", "dejavu-math", save("dejavu-math", math))

    visible = span(0, 0x3FFFF, 0xF0000, 0x10FFFF) - INVISIBLE | CONTROLS
    declare("missing", "missing", "hex-boxes", save("hex-boxes", hex_boxes.build(visible)))
    # A face under an installed font's name hides that font, whatever the face holds.
    save("blank", cut(source("Cousine-Regular.ttf"), set()))

    (OUT / "faces.json").write_text("[\n" + ",\n".join(map(json.dumps, faces)) + "\n]\n")


main()
