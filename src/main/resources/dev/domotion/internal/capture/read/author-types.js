/**
 * @typedef {object} SelectorTarget one selector of a list, taken apart
 * @property {string} selector what finds the element
 * @property {string} subject the pseudo-element that follows, or nothing
 * @property {number} weight its specificity
 */

/**
 * @typedef {object} Selectors
 * @property {(list: string) => string[]} split at the outermost commas
 * @property {(selector: string) => SelectorTarget} parse
 * @property {(selector: string, classes: Set<string>) => boolean} lacksClass whether it needs one that is not there
 */

/**
 * @typedef {object} AuthorRule a style rule whose conditions hold
 * @property {string} selectors its list, with nesting resolved
 * @property {CSSStyleRule} source
 * @property {string} sheet the address of its file; empty for a style element or a sheet that a script made
 * @property {string[]} layer the names of the layers around it
 * @property {string} condition the container queries and scopes around it, which no script can test
 */

/**
 * @typedef {object} AuthorSheets
 * @property {(tree: Document | ShadowRoot) => {rules: AuthorRule[], rank: (rule: AuthorRule) => number}} of
 *   the rules of a tree in their order, and the rank of each one's layer
 * @property {Set<string>} unread the addresses of sheets that another origin withholds
 * @property {Set<string>} empty the addresses of those that gave no rule
 */

/**
 * @typedef {object} AuthorMatch
 * @property {AuthorRule} rule
 * @property {string} selector the one of the rule's list that matched
 * @property {string} subject the pseudo-element that it styles, or nothing
 * @property {number[]} order its tree, layer and specificity, for the cascade
 */

/**
 * @typedef {object} AuthorMarks
 * @property {(element: Element) => string} of the selection and the highlights in its own text
 * @property {(element: Element, subject: string) => boolean} shows false for a highlight that is not there
 */

/** @typedef {{selector: string, sheet: string, subject: string}} AuthorOrigin */

/**
 * @typedef {object} AuthorBlocks
 * @property {(element: Element, origin: AuthorOrigin, cssText: string, key?: string) => number} add
 *   gives the index of a block; the key is a short stand-in for a long text
 * @property {() => object[]} list each as an `AuthorBlock`
 */

/**
 * The way to an element: the index of its parent in the flat tree, its name, how many siblings of that name precede it,
 * and whether it is in a closed shadow tree.
 *
 * @typedef {[number, string, number, boolean]} ElementStep
 */
