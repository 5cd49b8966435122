// Views are plain descriptions of elements, and `patch` makes the document agree with them.
// A string is always set as text, so nothing in a project can become markup.

/**
 * @typedef {{ tag: string, props: Record<string, unknown>, children: (View | string)[] }} View
 * @typedef {View | string | false | null | undefined} Child
 */

const SVG = "http://www.w3.org/2000/svg";

/** @type {WeakMap<Node, View>} */
const shown = new WeakMap();

/**
 * @param {string} selector A tag with any classes, as in `button.quiet`.
 * @param {Record<string, unknown>} [props] Attributes, handlers such as `onclick`, and a `key` that
 *   tells the element from its siblings. `value` is kept so, `initial` is left to the user, and
 *   `share` is handed to the style sheet.
 * @param {(Child | Child[])[]} children
 * @returns {View}
 */
export function h(selector, props = {}, ...children) {
  const [tag, ...classes] = selector.split(".");
  if (props.class) classes.push(String(props.class));
  if (classes.length) props = { ...props, class: classes.join(" ") };
  const present = /** @type {(View | string)[]} */ (children.flat().filter(Boolean));
  return { tag, props, children: present };
}

/** @param {View | string | undefined} view */
const identity = (view) => (typeof view === "object" ? `${view.tag} ${view.props.key ?? ""}` : "");

/** @type {(old: View | undefined, view: View | string) => boolean} */
const isAlike = (old, view) =>
  typeof view === "string" ? !old : old?.tag === view.tag && old.props.key === view.props.key;

/**
 * @param {Element} parent
 * @param {(View | string)[]} views
 */
export function patch(parent, views) {
  let [next, index] = [parent.firstChild, 0];
  for (; next && index < views.length && isAlike(shown.get(next), views[index]); next = next.nextSibling) {
    update(next, views[index++]);
  }
  if (next || index < views.length) rearrange(parent, next, views.slice(index));
}

/**
 * Makes a node and all after it agree with some views, and keeps each that has a match among them.
 * @param {Element} parent
 * @param {ChildNode | null} first
 * @param {(View | string)[]} views
 */
function rearrange(parent, first, views) {
  const before = first ? first.previousSibling : parent.lastChild;
  /** @type {Map<string, ChildNode[]>} */
  const spare = new Map();
  for (let node = first; node; node = node.nextSibling) {
    const id = identity(shown.get(node));
    spare.set(id, [...(spare.get(id) ?? []), node]);
  }
  const nodes = views.map((view) => spare.get(identity(view))?.shift() ?? create(view));
  // The leftovers go first: an element that had to be moved past one would lose the focus.
  for (const leftovers of spare.values()) leftovers.forEach((node) => node.remove());
  let next = before ? before.nextSibling : parent.firstChild;
  nodes.forEach((node, index) => {
    if (node === next) next = next.nextSibling;
    else parent.insertBefore(node, next);
    update(node, views[index]);
  });
}

/** @param {View | string} view */
function create(view) {
  if (typeof view === "string") return document.createTextNode(view);
  const isDrawn = view.tag === "svg" || view.tag === "path";
  return isDrawn ? document.createElementNS(SVG, view.tag) : document.createElement(view.tag);
}

/**
 * @param {Node} node
 * @param {View | string} view
 */
function update(node, view) {
  if (typeof view === "string") {
    if (node.nodeValue !== view) node.nodeValue = view;
    return;
  }
  const element = /** @type {Element} */ (node);
  const old = shown.get(element);
  if (old === view) return;
  shown.set(element, view);
  for (const name in old?.props) if (!(name in view.props)) set(element, name, undefined);
  for (const name in view.props) {
    const isListening = name.startsWith("on") && old?.props[name];
    if (!isListening && view.props[name] !== old?.props[name]) set(element, name, view.props[name]);
  }
  patch(element, view.children);
  // After the options of a `select`, and only if it differs, which leaves the caret alone.
  const { value } = view.props;
  if (value !== undefined && "value" in element && element.value !== value) element.value = value;
}

/**
 * @param {Element} element
 * @param {string} name
 * @param {unknown} value
 */
function set(element, name, value) {
  if (name === "key" || (name === "value" && element.tagName !== "OPTION")) return;
  if (name.startsWith("on")) element.addEventListener(name.slice(2), dispatch);
  else if (name === "initial") element.setAttribute("value", String(value ?? ""));
  else if (name === "share" && element instanceof HTMLElement) element.style.setProperty("--share", String(value));
  else if (value === undefined || value === null || value === false) element.removeAttribute(name);
  else element.setAttribute(name, value === true ? "" : String(value));
}

/**
 * Calls the handler that an element's present view has for an event.
 * @param {Event} event
 */
function dispatch(event) {
  const handler = shown.get(/** @type {Node} */ (event.currentTarget))?.props[`on${event.type}`];
  if (handler instanceof Function) handler(event);
}

/** @type {Map<string, { stamp: string, view: View }>} */
const made = new Map();

/**
 * The view that was last made under an id, unless what it shows has changed. `patch` passes over it.
 * @param {string} id
 * @param {unknown[]} shows
 * @param {() => View} make
 */
export function reused(id, shows, make) {
  const [stamp, last] = [JSON.stringify(shows), made.get(id)];
  const view = last?.stamp === stamp ? last.view : make();
  made.set(id, { stamp, view });
  return view;
}

/** @param {Event} event */
export const typed = (event) => /** @type {HTMLInputElement} */ (event.target).value;

/**
 * The entries of a form that is being submitted.
 * @param {Event} event
 */
export function submitted(event) {
  event.preventDefault();
  return Object.fromEntries(new FormData(/** @type {HTMLFormElement} */ (event.target)));
}

/** @param {string} selector */
export const find = (selector) => /** @type {HTMLElement | null} */ (document.querySelector(selector));
