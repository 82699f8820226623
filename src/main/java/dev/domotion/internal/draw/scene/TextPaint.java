package dev.domotion.internal.draw.scene;

import java.util.List;

/** The paint of text. It names runs; their glyphs are found after the scene is built. */
public sealed interface TextPaint extends Node
    permits TextRun, Decoration, TextShadow, Bullet, LineFill {
  /** The runs that must be shaped before this can be painted. */
  List<ShapingRun> runs();
}
