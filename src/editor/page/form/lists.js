// Adding to a list, reordering it and removing from it.

/** @import { Change, Key } from "../types.js" */
import { find, h } from "../core/dom.js";
import { icon, iconButton } from "../core/icons.js";
import { project } from "../core/store.js";
import { t } from "../core/words.js";
import { optionsOf } from "./controls.js";
import { change } from "./edits.js";
import { reveal } from "./reveal.js";

/**
 * @param {Key} list
 * @param {number} index
 */
async function copy(list, index) {
  const added = `${list.path}[${list.children.length}]`;
  /** @type {Change[]} */
  const changes = [{ do: "copy", path: list.path, index }];
  if (list.path === "lifts") changes.push({ do: "set", path: `${added}.id`, value: freeId(list) });
  await change(changes, list.path === "lifts" ? "here" : undefined);
  reveal(added);
}

/** @param {Key} lifts */
function freeId(lifts) {
  const taken = lifts.children.map((lift) => project().values?.[`${lift.path}.id`]?.text);
  let number = taken.length + 1;
  while (taken.includes(`L${number}`)) number += 1;
  return `L${number}`;
}

/**
 * A new lift starts as a copy of the last, since an empty one would be nothing but errors.
 * @param {Key} list
 */
export async function add(list) {
  const count = list.children.length;
  if (list.path === "lifts" && count > 0) return copy(list, count - 1);
  const unused = optionsOf(list).find(({ word }) => list.children.every((item) => item.written?.word !== word));
  const value = list.field.item?.fields ? {} : (unused?.word ?? "");
  await change([{ do: "set", path: `${list.path}[${count}]`, value }]);
  reveal(`${list.path}[${count}]`);
}

/**
 * @param {Key} list
 * @param {number} index
 */
async function remove(list, index) {
  // An empty list may say that there are none, which is more than was asked.
  const isLast = list.children.length === 1 && list.path !== "lifts";
  await change([{ do: "remove", path: isLast ? list.path : `${list.path}[${index}]` }]);
  reveal(list.path);
}

/**
 * The focus follows the item, so that the same key moves it on.
 * @param {Key} list
 * @param {number} index
 * @param {-1 | 1} step
 */
async function move(list, index, step) {
  await change([{ do: "swap", path: list.path, index: Math.min(index, index + step) }]);
  const tools = find(`[data-tools="${CSS.escape(`${list.path}[${index + step}]`)}"]`);
  const buttons = [...(tools?.querySelectorAll("button") ?? [])];
  [buttons[step < 0 ? 0 : 1], ...buttons].find((button) => button && !button.disabled)?.focus();
}

/** @param {Key} item */
export function itemTools({ parent: list, index, field, path }) {
  if (!list || index === null) return null;
  return h(
    "span.tools",
    { "data-tools": path },
    iconButton("up", t("move-up"), () => move(list, index, -1), index === 0),
    iconButton("down", t("move-down"), () => move(list, index, 1), index === list.children.length - 1),
    field.fields && iconButton("copy", t("duplicate"), () => copy(list, index)),
    iconButton("remove", t("remove"), () => remove(list, index)),
  );
}

/** @param {Key} list */
export function listFoot(list) {
  const isNone = list.written?.count === 0;
  const sayNone = () =>
    change([isNone ? { do: "remove", path: list.path } : { do: "set", path: list.path, value: [] }]);
  const mayBeNone = list.field.mayBeNone && list.children.length === 0;
  return h(
    "div.foot",
    {},
    h("button.link.add", { onclick: () => add(list) }, icon("plus"), t("add")),
    mayBeNone &&
      h("button.link", { onclick: sayNone, "aria-pressed": String(isNone) }, isNone && icon("pass"), t("none")),
  );
}
