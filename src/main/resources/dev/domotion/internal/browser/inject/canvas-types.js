/**
 * @typedef {object} CanvasLog
 * @property {string[]} words the calls, with all about them that must be equal to the letter
 * @property {number[]} shapes their numbers, in device pixels
 * @property {number[]} glyphs the places and widths of their texts, in device pixels
 * @property {Map<string, {font: string, text: string}>} labels their texts
 * @property {Set<string>} images the addresses of the images that they drew
 * @property {string} unknown what was drawn that no call describes, if anything
 */

/**
 * @typedef {object} CanvasLogs
 * @property {(items: ArrayLike<string | number>) => string} digest of texts and whole numbers
 * @property {(log: CanvasLog) => string} summary a digest of a whole log
 * @property {() => CanvasLog} create
 * @property {(log: CanvasLog, word: string, shapes?: number[], glyphs?: number[]) => void} add
 * @property {(log: CanvasLog, font: string, text: string) => void} label
 * @property {(log: CanvasLog, source: CanvasLog) => void} inherit takes over labels and images
 * @property {(log: CanvasLog, source: CanvasLog, scale: number) => void} append
 */

/** @typedef {CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D} Context2D */

/**
 * @typedef {(owner: object | undefined, name: string,
 *   after: (self: any, parameters: any[], result: any) => void) => void} WatchCalls
 *   has a function told of each call of a method that returns normally
 */

/**
 * @typedef {object} CanvasSources
 * @property {(source: unknown) => CanvasLog} logOf an image, a path, a gradient or a pattern
 * @property {(log: CanvasLog, name: string, parameters: any[], scale: number) => void} addPathCall
 * @property {string[]} PATH_CALLS
 */
