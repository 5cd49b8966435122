// The page's own words, in the engineer's language.

import { h } from "./dom.js";
import { store } from "./store.js";

/**
 * @param {string} id Of a message `page-<id>`.
 * @param {Record<string, string | number>} [values]
 */
export function t(id, values = {}) {
  const message = store.form.words[id] ?? id;
  return message.replace(/\{\$(\w+)\}/g, (_, name) => String(values[name]));
}

/**
 * A message in which backticks enclose what stands in the project file.
 * @param {string} text
 * @param {import("../types.js").Key} [key] Is called by its label, and not repeated before its values.
 */
export function withCode(text, key) {
  const name = key?.field.key;
  const code = (/** @type {string} */ piece) =>
    piece === name ? h("q", {}, key?.field.label) : h("code", {}, piece.replace(new RegExp(`^${name}: `), ""));
  return text.split("`").map((piece, index) => (index % 2 ? code(piece) : piece));
}

/** @type {Record<string, string>} */
const languageNames = {};

/**
 * A language as it names itself.
 * @param {string} code
 */
export function languageName(code) {
  const name = (languageNames[code] ??= new Intl.DisplayNames([code], { type: "language" }).of(code) ?? code);
  return name[0].toUpperCase() + name.slice(1);
}

/** A cookie holds the choice, since the port, and with it any other storage, differs each time. */
export function preferredLanguage() {
  const chosen = /liftdossier-language=(\w+)/.exec(document.cookie);
  return chosen?.[1] ?? navigator.language.slice(0, 2);
}

/** @param {string} code */
export function rememberLanguage(code) {
  document.cookie = `liftdossier-language=${code}; path=/; max-age=31536000; samesite=strict`;
}
