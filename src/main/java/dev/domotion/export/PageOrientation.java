package dev.domotion.export;

/** Which way round the A4 page of a PDF lies. */
public enum PageOrientation {
  /** 210 mm wide and 297 mm high. */
  PORTRAIT,
  /** 297 mm wide and 210 mm high. */
  LANDSCAPE
}
