// A row of tabs, moved through with the arrow keys.

import { h } from "../core/dom.js";
import { show, store } from "../core/store.js";

/**
 * @param {"tab" | "list" | "pane"} choice Where the store keeps the chosen one.
 * @param {Record<string, string>} labels
 * @param {Record<string, number>} [counts]
 */
export function tabs(choice, labels, counts = {}) {
  const ids = Object.keys(labels);
  const onkeydown = (/** @type {KeyboardEvent} */ { key, currentTarget }) => {
    const step = { ArrowLeft: ids.length - 1, ArrowRight: 1 }[key];
    if (!step) return;
    const next = (ids.indexOf(store[choice]) + step) % ids.length;
    show({ [choice]: ids[next] });
    /** @type {Element} */ (currentTarget).querySelectorAll("button")[next].focus();
  };
  const tab = (/** @type {string} */ id) => {
    const isChosen = store[choice] === id;
    const props = { key: id, role: "tab", "aria-selected": String(isChosen), tabindex: isChosen ? 0 : -1 };
    const count = counts[id] > 0 && h("span.count", {}, String(counts[id]));
    return h("button", { ...props, onclick: () => show({ [choice]: id }) }, labels[id], count);
  };
  return h("div.tabs", { role: "tablist", onkeydown }, ids.map(tab));
}
