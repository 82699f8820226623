/* exported counted, figure, part, make, press, pictureUrl, toast, copyText */

/**
 * @typedef {{x: number, y: number, width: number, height: number}} PictureBox
 * @typedef {Record<"element" | "path" | "property" | "before" | "after" | "source" | "effects" | "key", string>} ResultCause
 * @typedef {{path: string, width: number, height: number}} ResultPicture
 * @typedef {object} ResultEntry One result, as in results.json.
 * @property {string} id
 * @property {string} name
 * @property {"baseline" | "drawing" | "files"} check
 * @property {string} status
 * @property {string} message
 * @property {string} headline
 * @property {ResultCause[]} causes
 * @property {string[]} notes
 * @property {{box: PictureBox, kind: string, summary: string, causes: ResultCause[]}[]} regions
 * @property {{box: PictureBox, reason: string}[]} patches
 * @property {string[]} warnings
 * @property {Partial<Record<string, ResultPicture>>} pictures
 * @property {string} approve The command that approves it; empty if it is no candidate.
 * @property {string} word Its name as that command spells it.
 * @property {string} key A short stand-in for its name.
 * @typedef {object} ResultGroup Failed results with the same causes.
 * @property {string} id
 * @property {string} base The id of the group whose causes it has too, or empty.
 * @property {string} title
 * @property {string} afterBase The title in which "that" stands for the base.
 * @property {ResultCause[]} causes Those that its base lacks.
 * @property {string[]} results Their ids.
 * @property {string} approve The command that approves it; empty if its causes do not explain all.
 * @typedef {object} RunData
 * @property {ResultGroup[]} groups
 * @property {ResultEntry[]} results
 * @property {string} approveAll
 * @property {string} approveStart What comes before the names in an approve command.
 * @property {string} approveOption What follows the names in an approve command.
 * @property {string} query What the review server wants on every request; empty on disk.
 */

/**
 * The element that the page's template is known to hold.
 * @param {string} selector
 * @returns {HTMLElement}
 */
function part(selector) {
  const element = document.querySelector(selector);
  if (!(element instanceof HTMLElement)) throw new Error(`The report has no ${selector}`);
  return element;
}

/**
 * Makes an element. Strings become text nodes, never markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
function make(tag, className, ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

/**
 * @param {Element} button
 * @param {boolean} pressed
 */
function press(button, pressed) {
  button.setAttribute("aria-pressed", String(pressed));
}

/**
 * The address of a picture. Whatever its path holds, it stays below the report's folder's URL.
 * @param {ResultPicture} picture
 * @param {string} query
 */
function pictureUrl(picture, query) {
  return `./${picture.path.split("/").map(encodeURIComponent).join("/")}${query}`;
}

/** Writes a number with its thousands apart. */
const figure = new Intl.NumberFormat("en").format;

/**
 * @param {number} count
 * @param {string} noun
 */
function counted(count, noun) {
  return `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;
}

let toastTimer = 0;

/**
 * Shows a message for as long as it takes to read.
 * @param {string} message
 */
function toast(message) {
  part(".toast").textContent = message;
  clearTimeout(toastTimer);
  toastTimer = window.setTimeout(() => part(".toast").replaceChildren(), 2000 + 50 * message.length);
}

/**
 * @param {string} text
 * @param {string} said What to call it.
 */
async function copyText(text, said = text) {
  try {
    await navigator.clipboard.writeText(text);
    toast(`Copied: ${said}`);
  } catch {
    // A page served over plain HTTP has no clipboard.
    window.prompt("Copy this:", text);
  }
}
