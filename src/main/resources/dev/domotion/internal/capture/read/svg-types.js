// The types that the scripts for inline SVG share. Only the type checker reads this file.

/**
 * @typedef {object} SvgReading
 * @property {string} name
 * @property {Record<string, string>} attributes
 * @property {Record<string, number>} references attributes that name a definition
 * @property {SvgReading[]} children
 * @property {number[]} [matrix]
 * @property {number[]} [box]
 */
/**
 * @typedef {object} SvgContext
 * @property {(name: string) => string} style
 * @property {number[]} viewport the width and height that percentages refer to
 * @property {boolean} copied whether a `use` shows this
 * @property {Element[]} path the uses and definitions being read, which must not recur
 */
/**
 * @typedef {object} SvgValues
 * @property {(name: string) => SvgReading} treeOf
 * @property {(element: Element) => (name: string) => string} computed
 * @property {(name: string, value: string, viewport: number[]) => string} pixels
 * @property {(element: Element, name: string, viewport: number[]) => string} length
 * @property {(from: Element, address: string) => Element | null} lookUp
 * @property {(list: SVGAnimatedTransformList) => number[]} matrixOf
 * @property {(element: SVGGraphicsElement) => number[]} transformOf
 */
/**
 * @typedef {object} SvgDefinitions
 * @property {SvgReading[]} definitions
 * @property {(element: Element | null, context: SvgContext) => number} define
 */
/**
 * @typedef {object} SvgRun
 * @property {Element} owner
 * @property {string} content
 * @property {number[]} box the start of its alphabetic baseline, its length, and zero
 * @property {boolean} rtl
 * @property {number} turn in degrees
 * @property {number} scale how much larger it is on the screen
 */
/** @typedef {(parent: Element, context: SvgContext) => SvgReading[]} SvgChildReader */
/** @typedef {(element: Element, initials: Record<string, string>, context: SvgContext, tree: SvgReading) => void} SvgStyleReader */
