// The verdicts of each topic and check, and what the verdict leaves unsaid.

/** @import { Caveat, Check, Sheet, Topic } from "../types.js" */
/** @import { Child } from "../core/dom.js" */
import { h } from "../core/dom.js";
import { icon, sign } from "../core/icons.js";
import { show, store } from "../core/store.js";
import { t } from "../core/words.js";
import { nameOf } from "../form/keys.js";
import { reveal } from "../form/reveal.js";

/** @param {string} verdict */
export const verdictSign = (verdict) => sign(verdict, t(`verdict-${verdict}`));

/** @param {Check} check */
export function meter({ utilisation, share, verdict }) {
  const bar = utilisation !== null && h("span.bar", { class: verdict, share: Math.max(0, Math.min(utilisation, 1)) });
  return h("span.meter", {}, bar, h("span.share", {}, share));
}

/** @param {string[]} paths */
export function missingKeys(paths) {
  const lead = (/** @type {string} */ path) =>
    h("button.chip", { key: path, onclick: () => reveal(path) }, nameOf(path, true));
  return paths.length > 0 && h("div.missing", {}, h("span", {}, t("needs")), [...new Set(paths)].map(lead));
}

/** @param {Check} check */
function checkRow(check) {
  const { id, name, verdict, value, limit, remarks } = check;
  const detail = value && limit ? `${value} · ${t("demanded", { limit })}` : remarks[0];
  const onclick = () => show({ check: id, pane: "derivation" });
  return h(
    "button.check",
    { key: id, "data-check": id, "aria-current": store.check === id && store.pane === "derivation" && "true", onclick },
    verdictSign(verdict),
    h("span.name", {}, name, detail && h("small", {}, detail)),
    meter(check),
  );
}

/**
 * Unless it is opened, a topic shows only its checks that fail.
 * @param {Topic} topic
 */
function topicRows({ page, title, verdict, governing, checks }) {
  const isOpen = store.topics.has(page);
  const onclick = () => {
    if (!store.topics.delete(page)) store.topics.add(page);
    show(isOpen ? {} : { page, pane: "page" });
  };
  const head = h(
    "button.check.topic",
    { "aria-expanded": String(isOpen), onclick },
    verdictSign(verdict),
    h("span.name", {}, title, icon("chevron")),
    meter(checks[governing]),
  );
  const shown = checks.filter((check) => isOpen || check.verdict === "fail");
  return h("div", { key: page }, head, missingKeys(checks.flatMap((check) => check.missing)), shown.map(checkRow));
}

/** @param {Topic} topic */
const urgency = ({ verdict }) => ({ fail: 0, deviation: 2, pass: 3 })[verdict] ?? 1;

/** @param {(sheet: Sheet) => Child[]} rows */
function bySheet(rows) {
  const worst = (/** @type {Sheet} */ { topics }) => Math.min(2, ...topics.map(urgency));
  const sheets = store.sheets.toSorted((a, b) => worst(a) - worst(b));
  const named = store.sheets.length > 1;
  return sheets.map((sheet) => h("div", {}, named && h("h3", {}, sheet.title), rows(sheet)));
}

export const checks = () => bySheet(({ topics }) => topics.toSorted((a, b) => urgency(a) - urgency(b)).map(topicRows));

export function conditions() {
  const caveat = (/** @type {Caveat} */ { subject, text, missing }) =>
    h("div.caveat", {}, h("p", {}, subject && h("strong", {}, `${subject}: `), text), missingKeys(missing));
  /** @type {(id: string, caveats: Caveat[]) => Child[]} */
  const list = (id, caveats) => (caveats.length ? [h("h4", {}, t(id)), ...caveats.map(caveat)] : []);
  return bySheet((sheet) => [...list("conditions-help", sheet.conditions), ...list("not-covered", sheet.notCovered)]);
}
