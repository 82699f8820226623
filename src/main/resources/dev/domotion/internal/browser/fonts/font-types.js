/**
 * @typedef {object} PinnedFaceData
 * @property {string} id
 * @property {string} family
 * @property {FontFaceDescriptors} descriptors
 * @property {string} base64
 */

/**
 * @typedef {object} PinnedConfig
 * @property {Record<string, string>} names the pinned family for each family name, in lower case
 * @property {string[]} generics the family keywords, which no web font can stand in for
 * @property {string[]} added the families of the user's own fonts
 * @property {string[]} onDemand the families that are loaded when text first uses them
 * @property {PinnedFaceData[]} core the faces that every document starts with
 * @property {string} blank a font without characters, in Base64
 * @property {string} defaults Chromium's own rules about families, as a style sheet
 * @property {string} path where on any origin Domotion answers a request for fonts
 * @property {string} binding the name of the function that reaches Domotion
 */

/**
 * @typedef {object} PinnedLists Rewrites the values that name font families.
 * @property {(property: string, value: string) => string} pin a value of any property
 * @property {(variable: string, value: string) => boolean} mayHoldFamilies
 * @property {(value: string) => void} hideNamesIn for a value that may be no list, and so must stay as it is
 * @property {(value: string) => boolean} isPinned
 * @property {(css: string) => PinnedDeclaration[]} declarations those that may name a family
 * @property {(css: string) => string} pinSheet
 * @property {Set<string>} mentioned the pinned families that lists have led to
 * @property {() => string[]} takeNames the family names met since the last call
 * @property {() => string[]} takeVariables the custom properties newly known to hold families
 */

/**
 * @typedef {object} PinnedDeclaration
 * @property {string} property
 * @property {string} value
 * @property {boolean} important
 * @property {number} start where the declaration starts in its text
 * @property {number} end where it ends, before any semicolon
 */

/**
 * @typedef {object} PinnedRequest
 * @property {string} characters those to get faces for
 * @property {string[]} blocks the blocks to get in any case; "*" is every script
 * @property {string[]} unused the families to leave out
 * @property {string[]} loaded the ids of the faces to leave out
 */

/**
 * @typedef {{blocks: string[], faces: PinnedFaceData[]}} PinnedReply
 */

/**
 * @typedef {object} PinnedChannel
 * @property {(request: PinnedRequest, receive: (reply: PinnedReply) => void) => void} fonts
 *     calls `receive` before it returns, if the page's policies allow that
 * @property {(addresses: string[]) => void} pinSheets has sheets rewritten that scripts may not read
 * @property {() => void} pinFrame has a frame pinned that may run no scripts
 * @property {() => boolean} waiting whether fonts are under way
 */

/**
 * @typedef {object} PinnedFaces
 * @property {() => void} install
 * @property {(families: Set<string>) => void} expect loads ahead what text will probably use
 * @property {(names: string[]) => void} hideInstalled
 * @property {(text: string) => void} cover loads the faces for the characters of a text
 * @property {(layOut: () => unknown, text?: string) => boolean} complete loads what the last layout
 *     lacked, and tells whether it lacked anything
 * @property {() => void} completeNow lays the document out, and loads what it lacks
 * @property {() => void} completeInNextFrame
 * @property {(families: string) => boolean} awaitsUse whether a list starts with a family not yet loaded
 * @property {() => boolean} drawsBoxes
 * @property {() => boolean} exhausted whether every font is loaded, and a character still had none
 * @property {(text: string) => string[]} boxed the characters of a text that may be drawn as boxes
 * @property {(face: FontFace) => boolean} owns
 * @property {() => number[]} ownIndexes the places of our faces in document.fonts
 * @property {() => {id: string, family: string, descriptors: FontFaceDescriptors}[]} loaded
 */

/**
 * @typedef {object} PinnedText
 * @property {() => string} plainText of text nodes and fields
 * @property {() => string} generatedText of styles, which costs more to read
 * @property {() => {text: string, style: CSSStyleDeclaration}[]} pieces both, where they are shown
 */

/**
 * @typedef {Document | ShadowRoot} PinnedRoot
 * @typedef {{path: string, anonymous?: CSSGroupingRule}} PinnedLayer
 */

/**
 * @typedef {object} PinnedRules Rewrites the rules of style sheets.
 * @property {(sheet: CSSStyleSheet, anew?: boolean) => void} pinSheet
 * @property {(rule: CSSRule) => boolean} pinRule tells whether the rule declares a layer
 * @property {(variable: string) => void} pinVariable
 * @property {(sheets: CSSStyleSheet[]) => PinnedLayer} lowestLayer
 * @property {() => boolean} importsArrived
 * @property {() => string[]} takeUnreadable the addresses of the sheets that scripts may not read
 * @property {(css: string) => string} withoutLocalSources
 * @property {() => void} markAbsoluteSizes from now on, rules say where monospace keeps its size
 */

/**
 * @typedef {object} PinnedOverrides Keeps the sheet that each document and shadow tree adopts.
 * @property {(element: Element) => void} note looks at the attributes of an element
 * @property {() => void} markAbsoluteSizes
 * @property {() => void} revisit looks again at the attributes that set custom properties
 * @property {(root: PinnedRoot, layer: PinnedLayer) => void} adoptIn
 * @property {(root: PinnedRoot) => CSSStyleSheet[]} adoptedByPage
 * @property {(root: PinnedRoot, sheets: CSSStyleSheet[]) => void} setAdoptedByPage
 */

/**
 * @typedef {object} PinnedDocument
 * @property {() => void} update pins all that has changed
 * @property {() => void} updateSoon
 * @property {() => HTMLIFrameElement | undefined} takeScriptlessFrame one that has loaded and awaits pinning
 * @property {(root: PinnedRoot) => void} noteRoot its sheets have changed
 * @property {(host: Element, root: ShadowRoot) => void} noteShadow
 * @property {(rule: CSSRule) => void} noteRule a script has it and may change it
 */
