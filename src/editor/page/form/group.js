// Groups and lists of keys, to any depth.

/** @import { Key } from "../types.js" */
/** @import { Child, View } from "../core/dom.js" */
import { h } from "../core/dom.js";
import { icon, iconButton } from "../core/icons.js";
import { show, store } from "../core/store.js";
import { t } from "../core/words.js";
import { change } from "./edits.js";
import { ANNEXES, fileButton } from "./files.js";
import { isWritten } from "./keys.js";
import { itemTools, listFoot } from "./lists.js";
import { ownKeys } from "./outline.js";
import { pickPart } from "./parts.js";
import { reveal } from "./reveal.js";
import { missingTag, problemsOf, row } from "./row.js";
import { isSearching, sighted } from "./sight.js";

/**
 * @param {Key} key
 * @param {string} [title]
 * @returns {View}
 */
export function entry(key, title = key.label) {
  const { field, path } = key;
  if (!field.fields && !field.item) return row(key, [itemTools(key)]);
  if (isNamed(key)) return named(key);
  const props = { key: path, "data-path": path, role: "group", "aria-label": title };
  const heading = h("header", {}, h("h4", {}, title, missingTag(key)), groupTools(key));
  return h("div.group", { ...props, class: key.index !== null && "item" }, heading, contents(key));
}

/** @param {Key} key */
const isNamed = ({ field, written }) => Boolean(field.names) && !written?.keys;

/** @param {Key} key */
const isOneRow = (key) => isNamed(key) || (!key.field.fields && !key.field.item);

/**
 * A name from a catalogue, whose figures can be unfolded and overwritten.
 * @param {Key} key
 */
function named(key) {
  const toggle = () => {
    if (!store.opened.delete(key.path)) store.opened.add(key.path);
    show();
  };
  const figures = sighted(key.path, key.children).shown.map((figure) => entry(figure));
  const tools = h("span.tools", {}, iconButton("figures", t("figures"), toggle));
  return h("div", { key: key.path }, row(key, [tools]), figures.length > 0 && h("div.figures", {}, figures));
}

/**
 * @param {Key} key
 * @returns {Child[]}
 */
export function contents(key) {
  if (!key.field.item) return [problemsOf(key), ...body(key.path, ownKeys(key))];
  const items = isSearching() ? sighted(key.path, key.children).shown : key.children;
  return [problemsOf(key), ...items.map((item) => entry(item)), key.path === ANNEXES ? fileButton(key) : listFoot(key)];
}

/**
 * The values in sight, a button for the other keys, and then the groups.
 * @param {string} id
 * @param {Key[]} all
 * @param {(key: Key) => string} [titleOf]
 * @returns {Child[]}
 */
export function body(id, all, titleOf = (key) => key.label) {
  const { shown, spare } = sighted(id, all);
  const open = () => {
    store.opened.add(id);
    show();
    reveal(spare[0].path);
  };
  const labels = spare.map(titleOf).join(" · ");
  const more = h("button.link.more", { onclick: open, title: labels }, icon("plus"), h("span", {}, labels));
  const entries = (/** @type {boolean} */ rows) =>
    shown.filter((key) => isOneRow(key) === rows).map((key) => entry(key, titleOf(key)));
  return [...entries(true), spare.length > 0 && more, ...entries(false)];
}

/** @param {Key} key */
export function groupTools(key) {
  const { field, path, written } = key;
  const from = written?.from;
  const mayGo = isWritten(key) && key.index === null && !field.isRequired && !field.item;
  return h(
    "span.tools",
    {},
    from && h("span.from", { title: from }, from.split("#")[1]),
    field.fields && iconButton("part", t("pick-part"), () => pickPart(key)),
    mayGo && iconButton("remove", t("remove"), () => change([{ do: "remove", path }])),
    itemTools(key),
  );
}
