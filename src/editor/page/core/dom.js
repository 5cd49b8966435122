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

/**
 * @param {Element} parent
 * @param {(View | string)[]} views
 */
export function patch(parent, views) {
  /** @type {Map<string, ChildNode[]>} */
  const spare = new Map();
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    const id = identity(shown.get(node));
    spare.set(id, [...(spare.get(id) ?? []), node]);
  }
  const nodes = views.map((view) => spare.get(identity(view))?.shift() ?? create(view));
  // The leftovers go first: an element that had to be moved past one would lose the focus.
  for (const leftovers of spare.values()) leftovers.forEach((node) => node.remove());
  let next = parent.firstChild;
  nodes.forEach((node, index) => {
    if (node === next) next = next.nextSibling;
    else parent.insertBefore(node, next);
    const view = views[index];
    if (typeof view !== "string") update(/** @type {Element} */ (node), view);
    else if (node.nodeValue !== view) node.nodeValue = view;
  });
}

/** @param {View | string} view */
function create(view) {
  if (typeof view === "string") return document.createTextNode(view);
  const isDrawn = view.tag === "svg" || view.tag === "path";
  return isDrawn ? document.createElementNS(SVG, view.tag) : document.createElement(view.tag);
}

/**
 * @param {Element} element
 * @param {View} view
 */
function update(element, view) {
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
