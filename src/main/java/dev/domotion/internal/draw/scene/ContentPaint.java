package dev.domotion.internal.draw.scene;

/** The paint of replaced content and of native controls. */
public sealed interface ContentPaint extends Node permits Picture, Graphic, Crisp {}
