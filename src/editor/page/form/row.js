// One key with its label, its control and what is wrong with it.

/** @import { Key, Problem } from "../types.js" */
/** @import { Child } from "../core/dom.js" */
import { h, reused } from "../core/dom.js";
import { icon } from "../core/icons.js";
import { show, store } from "../core/store.js";
import { t, withCode } from "../core/words.js";
import { control, idOf } from "./controls.js";
import { decide, scopes, settle, whoShares } from "./edits.js";
import { dropTarget } from "./files.js";
import { isWritten, keys } from "./keys.js";

/**
 * @param {Problem} problem
 * @param {Key} [key] The field beside which it stands, and which it then calls by its label.
 */
export function problemText({ message, hint, isEnglish }, key) {
  /** @type {(selector: string, text: string) => Child} */
  const sentence = (selector, text) =>
    h(selector, { lang: isEnglish && "en" }, withCode(text.charAt(0).toUpperCase() + text.slice(1), key));
  const isLacking =
    key?.field.isRequired && !key.field.fields && !key.field.item && !key.written?.text && !key.written?.keys;
  if (isLacking) return [h("span.message", {}, t("fill-in"))];
  return [sentence("span.message", message), hint && sentence("span.hint", hint)];
}

/** @param {Key} key */
export function problemsOf(key) {
  const items = (keys().problems.get(key) ?? []).map((it) =>
    h("p.problem", { class: it.severity }, problemText(it, key)),
  );
  return items.length > 0 && h("div.problems", { id: `problems-${key.path}` }, items);
}

/** @param {Key} key */
export const missingTag = (key) => keys().missing.has(key) && !isWritten(key) && h("span.tag", {}, t("needed"));

/** @param {Key} key */
function sharingQuestion(key) {
  const { held } = store;
  if (held?.path !== key.path && !held?.path.startsWith(`${key.path}.`)) return null;
  const buttons = scopes().map(([label, scope]) => h("button", { onclick: () => decide(scope) }, label));
  return h(
    "div.sharing",
    { role: "alertdialog", "aria-label": t("shared-title") },
    h("strong", {}, t("shared-title")),
    whoShares(held.sharing),
    buttons,
  );
}

/** @param {Key} key */
function take(key) {
  store.kept.add(key.path);
  if (store.inHand !== key.path) show({ inHand: key.path, page: null });
}

/** @param {FocusEvent} event */
function leave({ relatedTarget }) {
  const isAnswering = relatedTarget instanceof Element && relatedTarget.closest(".sharing");
  if (!isAnswering && document.hasFocus()) settle();
}

/**
 * @param {Key} key
 * @param {Child[]} [tools]
 */
export function row(key, tools = []) {
  const { path, written } = key;
  const isPlain = store.inHand !== path && !written?.keys && !tools.some(Boolean) && !keys().wanted.has(key);
  const shows = [store.form.language, written, store.drafts.get(path)];
  return isPlain ? reused(path, shows, () => freshRow(key, [])) : freshRow(key, tools);
}

/**
 * @param {Key} key
 * @param {Child[]} tools
 */
function freshRow(key, tools) {
  const { path, field, written } = key;
  const source = written?.file && h("span.source", { title: t("from-file", { file: written.file }) }, icon("part"));
  const mark = field.isRequired && key.index === null && h("span.required", { title: t("required") }, "*");
  return h(
    "div.row",
    {
      key: path,
      "data-path": path,
      class: store.inHand === path && "in-hand",
      onfocusin: () => take(key),
      onfocusout: leave,
      ...(field.kind === "path" && dropTarget(path)),
    },
    h("label", { for: idOf(path) }, key.label, mark, source, missingTag(key)),
    h("div.control", {}, control(key), tools),
    sharingQuestion(key),
    problemsOf(key),
  );
}
