// What the scripts of this folder offer each other. Only the type checker reads this file.

/**
 * @typedef {object} CaptureTree A document with its shadow trees.
 * @property {() => (Document | ShadowRoot)[]} roots
 * @property {(selector: string) => Element[]} all the matches in every root
 * @property {(...tags: string[]) => Element[]} named the elements with these tags, tag by tag
 * @property {() => Animation[]} animations
 * @property {() => void} refresh looks for new shadow trees
 * @property {(element: Element) => Element | null} parent the parent in the flat tree
 * @property {(element: Element) => boolean} excluded whether it is in something masked, hidden or removed
 * @property {(element: Element) => string} label a short name, as DomNode gives
 */

/**
 * @typedef {object} CaptureJournal Changes to the page, each with the way to take it back.
 * @property {(undo: () => void) => void} onUndo
 * @property {(element: Element, name: string, value: string) => void} setAttribute
 * @property {(css: string) => void} addSheet adds a style sheet to every root
 * @property {(element: Element, styles: Record<string, string>, pseudo?: string) => void} restyle
 * @property {(element: Element, property: string, value: string) => void} force
 *   sets an inline style, which beats even the page's important rules
 * @property {() => void} spread gives the style sheets to roots that have appeared
 * @property {() => number} size how many changes there have been
 * @property {() => void} undo
 */

/**
 * @typedef {object} CaptureActivity Notices what the page's own scripts do.
 * @property {() => boolean} take whether they have done anything since the last call
 * @property {<T>(work: () => T, editsFields?: boolean) => T} unseen does work of ours, which does not count
 * @property {(repair: () => void) => void} onMutation runs before the change can be painted
 * @property {(callback: () => void) => void} requestFrame
 * @property {() => boolean} newTimers whether a timer was set since the page was last at rest
 * @property {() => number} lastTimer a timer id above all that the page has had
 * @property {() => Set<Element>} touched the elements that the page has changed; the caller may clear it
 * @property {() => Element[]} movers what has changed lately, the most often changed first
 * @property {() => void} refresh watches roots that have appeared
 * @property {(atRest: boolean) => void} stop
 */

/**
 * @typedef {object} CaptureMotion Brings to rest what Chromium itself moves.
 * @property {() => boolean} rest whether there was anything new to stop
 * @property {<T>(work: () => T) => T} instantly does work without the transitions it would start
 * @property {() => void} restProgressBars
 * @property {() => void} hideCaret
 * @property {() => void} resume
 */

/**
 * @typedef {object} CaptureAnimations The part of that motion which the Web Animations API lists.
 * @property {() => boolean} rest whether there was anything new to stop
 * @property {() => void} resume
 *
 * @typedef {object} CaptureMoments Where animations rest. Asking seeks them, so they must be held.
 * @property {(animation: Animation) => boolean} canHide
 * @property {(group: Animation[]) => number} ofEndless
 * @property {(group: Animation[], end: number) => number | "finish"} ofFinite
 * @property {(svg: SVGSVGElement, animations: SVGAnimationElement[]) => number} ofSmil in seconds
 *
 * @typedef {object} CapturePresence How much of an element shows.
 * @property {(property: string) => boolean} decidedBy whether a keyframe's property bears on it
 * @property {(element: Element, pseudo: string | null) => { opacity: number, paint: number, area: number }} measure
 * @property {(element: Element, pseudo: string | null) => boolean} isCover whether it lies over much of the screen
 * @property {(element: Element, pseudo: string | null) => boolean} isBar whether it is thin and has no text
 * @property {(element: Element) => boolean} inSplash whether it belongs to a bare screen that hides the page
 */

/**
 * @typedef {object} CaptureTimer
 * @property {number} id
 * @property {"timeout" | "interval" | "countdown" | "idle"} kind a countdown is an interval that clears itself
 * @property {number} delay
 * @property {number} loopedFor for how long its callback had been setting itself again
 *
 * @typedef {{ top: number, height: number, rootMargin: string, threshold: number }} CaptureWatched
 *   an element that an intersection observer watches
 *
 * @typedef {object} CaptureAgenda What the page has asked to be called for; null where that is unknown.
 * @property {() => CaptureTimer[] | null} timers
 * @property {() => CaptureWatched[] | null} watched
 * @property {() => string[] | null} awaitedTags the names given to customElements.whenDefined
 * @property {() => string[] | null} closedHosts the names of the elements that were given a closed shadow tree
 *
 * @typedef {object} CaptureProspects What may yet change the page.
 * @property {() => { expected: string[], distant: string[], ticking: boolean }} list as PageStatus has them
 */

/**
 * @typedef {object} CaptureLoading Knows what the page has yet to load.
 * @property {() => string[]} pending
 * @property {() => string[]} fontWarnings
 * @property {(element: Element) => boolean} shows whether it can be in the picture
 * @property {() => string[]} imageAddresses all that unfinished image elements may be loading
 * @property {() => string[]} unsizedImages masked or hidden images that have yet to take up room
 * @property {(addresses: string[]) => void} expect also awaits images that style sheets name
 * @property {() => void} widen awaits what lies outside the viewport too
 */

/**
 * @typedef {'mask' | 'hide' | 'remove'} CaptureMode
 *
 * @typedef {object} CaptureExclusions Masks, hides and removes elements.
 * @property {(element: Element, mode: CaptureMode) => void} add
 * @property {() => string[]} cssImages the backgrounds that they had
 * @property {() => void} apply covers every element that should be, new ones included
 */

/**
 * @typedef {object} CaptureImages Shows other pictures in the place of the page's.
 * @property {(stills: Record<string, string>) => void} freeze swaps images, by address, for stills
 * @property {() => void} mendBroken
 * @property {() => { url: string, alt: string, width: number, height: number }[]} listBroken
 * @property {(chosen: { urls: string[], choices: number[] }) => void} chooseFallbacks gives each listed image an index of `urls`, or -1
 */

/**
 * @typedef {{ x: number, y: number, width: number, height: number }} CaptureRect
 *
 * @typedef {{ x: number, y: number, windowX?: number, windowY?: number }} CapturePosition
 *   of the screen, and of the window where a phone shows only a part of that
 *
 * @typedef {object} CaptureScrolling Measures and scrolls the document.
 * @property {() => object} view
 * @property {() => void} remember notes every scroll position, the first time that it is called
 * @property {() => void} restore
 * @property {() => Promise<void>} rendered resolves once the page has been able to react
 * @property {() => Promise<void>} nextFrame
 * @property {() => CapturePosition} position
 * @property {(to: CapturePosition) => void} place
 *
 * @typedef {object} CaptureTouring Scrolls as a reader would.
 * @property {(step: number) => number[]} stops the heights at which observers see what such steps could miss
 * @property {(to: CapturePosition) => Promise<void>} step
 *
 * @typedef {object} CaptureSightings What showed on the way.
 * @property {() => void} begin notes the menus and other popups that are open
 * @property {() => string[]} closed those that no longer are
 * @property {() => void} note
 * @property {(allOnScreen: boolean) => string[]} lost those elements whose place is now blank
 *
 * @typedef {object} CaptureScrollers What is left to scroll.
 * @property {(target?: Element) => object[]} list as Overflow.java reads them
 * @property {() => void} beforeGrowth
 * @property {(id: number) => boolean} pin gives what grew with the viewport inside a scroller its size back
 * @property {(id: number) => boolean} stretch makes a scroller as tall as its content
 * @property {(inner: { width: number, height: number, hiddenY: number }) => boolean} stretchFrame
 *   does so for the frame whose document has these measures
 * @property {() => void} announce sends scroll events, for scripts that look at what is in view only then
 *
 * @typedef {object} CaptureStage Keeps the page as it was while the capture scrolls it.
 * @property {() => void} holdPointer
 * @property {() => number} touchPoints none unless the page has the styles of a touch screen
 * @property {() => CaptureRect[]} foreignFrames on the page
 * @property {() => void} clear hides what floats over the page, and hides scrolling from its scripts
 * @property {() => void} refill
 */

/**
 * @typedef {object} CaptureTarget The element that is being captured, if it is in this document.
 * @property {(element: Element) => void} choose
 * @property {() => Element | undefined} chosen
 * @property {() => { label: string, box: CaptureRect, ink: CaptureRect, shown: CaptureRect } | null} measure
 *   its border box, the area to capture, and what the scrollers around it let through
 * @property {(block: ScrollLogicalPosition) => void} reveal
 */

/**
 * @typedef {object} CaptureScene What plugins and predicates read and edit.
 * @property {(selector: string) => { id: number, tag: string, attributes: object }[]} select
 * @property {(id: number) => Element} element
 * @property {() => string[]} texts
 * @property {(changes: [number, string][]) => void} setTexts by position in the last list of texts
 * @property {(overlay: { text: string, css: string, region: CaptureRect }) => void} overlay
 * @property {() => void} keepTexts puts our text back where the page has written over it
 * @property {() => void} reset
 */

/**
 * @typedef {object} CaptureConfig
 * @property {{ selector: string, mode: CaptureMode }[]} exclusions
 * @property {string} maskColor
 * @property {string[]} styles
 * @property {{ family: string, source: string, weight: string, style: string }[]} fonts
 * @property {string} fallbackImage a data URL, or empty
 * @property {boolean} waitForFonts
 * @property {boolean} freezeAnimations
 * @property {boolean} outerShadows
 * @property {boolean} outerTransforms
 * @property {boolean} reflows whether the capture may change the layout, and so scroll positions
 *
 * @typedef {object} CaptureParts The other scripts of this folder, and its style sheet.
 * @property {(closedRoots: Set<ShadowRoot>) => CaptureTree} tree
 * @property {(tree: CaptureTree, marker: string) => CaptureJournal} journal
 * @property {(tree: CaptureTree, memory: CaptureMemory) => CaptureActivity} activity
 * @property {(tree: CaptureTree) => CapturePresence} presence
 * @property {(presence: CapturePresence) => CaptureMoments} moments
 * @property {(tree: CaptureTree, activity: CaptureActivity, moments: CaptureMoments) => CaptureAnimations} animations
 * @property {(tree: CaptureTree, journal: CaptureJournal, animations: CaptureAnimations, moments: CaptureMoments, config: CaptureConfig) => CaptureMotion} motion
 * @property {() => CaptureAgenda} agenda
 * @property {(tree: CaptureTree, agenda: CaptureAgenda, loading: CaptureLoading) => CaptureProspects} prospects
 * @property {(scrolling: CaptureScrolling, activity: CaptureActivity, agenda: CaptureAgenda) => CaptureTouring} touring
 * @property {(tree: CaptureTree, activity: CaptureActivity) => CaptureSightings} sightings
 * @property {(tree: CaptureTree, journal: CaptureJournal) => CaptureScrollers} scrollers
 * @property {(tree: CaptureTree, journal: CaptureJournal, aside: CaptureJournal) => CaptureStage} stage
 * @property {(tree: CaptureTree, journal: CaptureJournal, config: CaptureConfig) => CaptureLoading} loading
 * @property {(tree: CaptureTree, journal: CaptureJournal, config: CaptureConfig, css: string) => CaptureExclusions} exclusions
 * @property {(tree: CaptureTree, journal: CaptureJournal, config: CaptureConfig) => CaptureImages} images
 * @property {(tree: CaptureTree, activity: CaptureActivity) => CaptureScrolling} scrolling
 * @property {(tree: CaptureTree, journal: CaptureJournal, config: CaptureConfig) => CaptureTarget} target
 * @property {(tree: CaptureTree, journal: CaptureJournal) => CaptureScene} scene
 * @property {(parts: CaptureParts, memory: CaptureMemory, config: CaptureConfig) => CaptureVisit} visit
 * @property {string} css
 *
 * @typedef {{ closedRoots: Set<ShadowRoot>, timerAtRest: number }} CaptureMemory
 * @typedef {Record<string, (argument: never) => unknown> & { end: (atRest: boolean) => void }} CaptureVisit
 */
