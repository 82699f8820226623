package dev.domotion.internal.draw.scene;

/** The paint of a CSS box: its shadows, background, border and outline, and effects on it. */
public sealed interface BoxPaint extends Node
    permits ColorFill, Tiles, Border, BoxShadow, Effect, BackdropFilter {}
