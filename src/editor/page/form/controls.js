// The control of each kind of value. Its `name` is its key's path.

/** @import { Change, Key, Option } from "../types.js" */
import { h, typed } from "../core/dom.js";
import { iconButton } from "../core/icons.js";
import { dossierLanguage, project, store } from "../core/store.js";
import { languageName, t } from "../core/words.js";
import { change, settle, type } from "./edits.js";
import { fileButton } from "./files.js";
import { keys } from "./keys.js";

const BARE_NUMBER = /^[-+−]?\d[\d\s.,]*$/;
const ISO_DATE = /^(\d{4}-\d\d-\d\d)?$/;
/** The texts that may run to several lines. */
const PROSE = ["text", "brief", "replace", "add", "reason", "description"];

/** @param {string} path */
export const idOf = (path) => `field-${path}`;

/**
 * @param {Key} key
 * @param {string} [path]
 */
function named(key, path = key.path) {
  const isInvalid = keys()
    .problems.get(key)
    ?.some((problem) => problem.severity === "error");
  return {
    id: idOf(path),
    name: path,
    "aria-invalid": isInvalid && "true",
    "aria-required": key.field.isRequired && "true",
    "aria-describedby": `problems-${key.path} help`,
  };
}

/**
 * An emptied field takes its key out of the file, but an item keeps its place in its list.
 * @param {Key} key
 * @param {string} path
 * @param {string} value
 * @returns {Change}
 */
const setting = (key, path, value) =>
  value.trim() === "" && key.index === null ? { do: "remove", path } : { do: "set", path, value };

/**
 * Enter goes to the next field, as in a spreadsheet, and with Shift to the one before.
 * @param {KeyboardEvent} event
 */
function moveOn(event) {
  const { target, shiftKey, ctrlKey } = event;
  event.preventDefault();
  const fields = [...document.querySelectorAll(".form .row [name]")];
  const next = fields[fields.findIndex((field) => field === target) + (shiftKey ? -1 : 1)];
  settle();
  if (next instanceof HTMLElement && !ctrlKey) next.focus();
  if (next instanceof HTMLInputElement && !ctrlKey) next.select();
}

/** @param {string} path */
const textAt = (path) => store.drafts.get(path) ?? project().values?.[path]?.text ?? "";

/**
 * @param {Key} key
 * @param {object} [options]
 * @param {string} [options.path]
 * @param {(text: string) => string} [options.complete] From what is typed to what is written.
 * @param {Record<string, unknown>} [options.props]
 */
function input(key, { path = key.path, complete = (text) => text.trim(), props } = {}) {
  const value = textAt(path);
  const isProse = key.field.kind === "text" && (PROSE.includes(key.field.key) || value.includes("\n"));
  return h(isProse ? "textarea" : "input", {
    ...named(key, path),
    value,
    placeholder: key.written?.implied ?? key.field.default,
    autocomplete: "off",
    spellcheck: String(isProse),
    oninput: (/** @type {Event} */ event) => type(path, typed(event), setting(key, path, complete(typed(event)))),
    onkeydown: (/** @type {KeyboardEvent} */ event) => event.key === "Enter" && !isProse && moveOn(event),
    ...props,
  });
}

/**
 * A number without a unit gets the one that stands beside the field.
 * @param {Key} key
 */
function number(key) {
  const { unit } = key.field;
  const isBare = (/** @type {string} */ text) => Boolean(unit) && BARE_NUMBER.test(text.trim());
  const complete = (/** @type {string} */ text) => (isBare(text) ? `${text.trim()} ${unit}` : text.trim());
  const isEmpty = textAt(key.path) === "" && !key.field.default && !key.written?.implied;
  const showsUnit = isEmpty || isBare(store.drafts.get(key.path) ?? "");
  return [input(key, { complete }), showsUnit && unit ? h("span.unit", {}, unit) : null];
}

/**
 * One wording for all languages, or one for each.
 * @param {Key} key
 */
function text(key) {
  const codes = key.written?.keys;
  if (!codes) {
    const translate = () => change([{ do: "set", path: key.path, value: { [dossierLanguage()]: textAt(key.path) } }]);
    return [input(key), key.written?.text ? iconButton("globe", t("translate"), translate) : null];
  }
  const wording = (/** @type {string} */ code) => {
    const props = {
      lang: code,
      "aria-label": `${key.label} (${code})`,
      ...(code === codes[0] && { id: idOf(key.path) }),
    };
    return h("div.wording", { key: code }, h("span", {}, code), input(key, { path: `${key.path}.${code}`, props }));
  };
  const sorted = [...new Set([...codes, ...store.languages, dossierLanguage()])].sort();
  return [h("div.wordings", {}, sorted.map(wording))];
}

/**
 * @param {Key} key
 * @returns {Option[]}
 */
export function optionsOf({ field }) {
  const { kind, options } = field.item ?? field;
  if (kind === "language") return store.form.languages.map((word) => ({ word, label: languageName(word) }));
  if (kind !== "flag") return options ?? [];
  return ["true", "false"].map((word) => ({ word, label: t(word) }));
}

/** @param {Key} key */
function select(key) {
  const [options, value] = [optionsOf(key), store.drafts.get(key.path) ?? key.written?.word ?? key.written?.text ?? ""];
  const fallback = options.find((option) => option.word === key.field.default);
  const mayBeEmpty = value === "" || (!key.field.isRequired && key.index === null);
  const isUnknown = value !== "" && options.every((option) => option.word !== value);
  const all = [
    ...(mayBeEmpty ? [{ word: "", label: fallback ? t("by-default", { value: fallback.label }) : "–" }] : []),
    ...(isUnknown ? [{ word: value, label: value }] : []),
    ...options,
  ];
  const onchange = (/** @type {Event} */ event) => type(key.path, typed(event), setting(key, key.path, typed(event)));
  const onkeydown = (/** @type {KeyboardEvent} */ event) => event.key === "Enter" && moveOn(event);
  const option = (/** @type {Option} */ it) => h("option", { key: it.word, value: it.word, title: it.help }, it.label);
  return [h("select", { ...named(key), class: value === "" && "empty", value, onchange, onkeydown }, all.map(option))];
}

/**
 * A group that a name from a catalogue may stand for.
 * @param {Key} key
 */
function catalogued(key) {
  const names = (key.field.names ?? []).map((value) => h("option", { value }));
  const list = `names-${key.path}`;
  return [input(key, { props: { list } }), h("datalist", { id: list }, names)];
}

/** @param {Key} key */
export function control(key) {
  switch (key.field.kind) {
    case "number":
      return number(key);
    case "text":
      return text(key);
    case "choice":
    case "flag":
    case "language":
      return select(key);
    case "date":
      return [input(key, { props: { type: ISO_DATE.test(textAt(key.path)) ? "date" : "text", max: "9999-12-31" } })];
    case "path":
      return [input(key), fileButton(key)];
    case "group":
      return catalogued(key);
    default:
      return [input(key)];
  }
}
