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
  const { field, path, written } = key;
  if (!field.fields && !field.item) return row(key, [itemTools(key)]);
  const isNamed = Boolean(field.names) && !written?.keys;
  const props = { key: path, "data-path": path, role: "group", "aria-label": title };
  if (isNamed) return h("div.named", props, row(key), body(key.path, key.children));
  const heading = h("header", {}, h("h4", {}, title, missingTag(key)), groupTools(key));
  return h("div.group", { ...props, class: key.index !== null && "item" }, heading, contents(key));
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
 * The keys in sight, and a button for the others.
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
  return [...shown.map((key) => entry(key, titleOf(key))), spare.length > 0 && more];
}

/** @param {Key} key */
export function groupTools(key) {
  const { field, path, written } = key;
  const from = written?.from;
  const mayGo = isWritten(key) && key.index === null && !field.isRequired;
  return h(
    "span.tools",
    {},
    from && h("span.from", { title: from }, from.split("#")[1]),
    field.fields && iconButton("part", t("pick-part"), () => pickPart(key)),
    mayGo && iconButton("remove", t("remove"), () => change([{ do: "remove", path }])),
    itemTools(key),
  );
}
