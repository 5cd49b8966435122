// Line icons on a grid of 16, and the buttons made of them.

import { h } from "./dom.js";

const PATHS = {
  undo: "M5.5 3 2.5 6l3 3M3 6h6.5a3.5 3.5 0 0 1 0 7H7",
  redo: "m10.5 3 3 3-3 3M13 6H6.5a3.5 3.5 0 0 0 0 7H9",
  download: "M8 2v8M4.5 7 8 10.5 11.5 7M3 13.5h10",
  upload: "M8 11V3M4.5 6 8 2.5 11.5 6M3 13.5h10",
  plus: "M8 3v10M3 8h10",
  close: "m4 4 8 8M12 4l-8 8",
  up: "M8 13V3M4 7l4-4 4 4",
  down: "M8 3v10M4 9l4 4 4-4",
  copy: "M6 6h7.5v7.5H6zM3 10.5h-.5v-8h8V3",
  remove: "M3 4.5h10M6 4.5v-2h4v2M4.5 4.5l.5 9h6l.5-9",
  part: "m8 2 5.5 3v6L8 14l-5.5-3V5zM2.5 5 8 8l5.5-3M8 8v6",
  globe: "M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2M2 8h12M8 2c-3 3-3 9 0 12M8 2c3 3 3 9 0 12",
  search: "M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9m3.3 7.8 3.2 3.2",
  enlarge: "M9.5 2.5h4v4M6.5 13.5h-4v-4M13.5 2.5l-4 4M2.5 13.5l4-4",
  reduce: "M13.5 6.5h-4v-4M2.5 9.5h4v4M9.5 6.5l4-4M6.5 9.5l-4 4",
  figures: "M3 4h10M3 8h10M3 12h10",
  chevron: "m6 4 4 4-4 4",
  pass: "m3.5 8.5 3 3 6-7",
  fail: "m4.5 4.5 7 7M11.5 4.5l-7 7",
  caution: "M8 3.5V9M8 12v.1",
  open: "M4 8h8",
};

/** @param {keyof typeof PATHS} name */
export const icon = (name) =>
  h("svg.icon", { viewBox: "0 0 16 16", "aria-hidden": "true" }, h("path", { d: PATHS[name] }));

/**
 * @param {keyof typeof PATHS} name
 * @param {string} title
 * @param {(event: Event) => unknown} onclick
 * @param {boolean} [disabled]
 */
export const iconButton = (name, title, onclick, disabled) =>
  h("button.tool", { type: "button", key: name, title, "aria-label": title, onclick, disabled }, icon(name));

/**
 * A verdict as a sign, so that colour is not all that tells it.
 * @param {string} verdict
 * @param {string} title
 */
export function sign(verdict, title) {
  const name = verdict === "pass" || verdict === "fail" ? verdict : verdict === "not_assessed" ? "open" : "caution";
  return h("span.sign", { class: verdict, role: "img", title, "aria-label": title }, icon(name));
}
