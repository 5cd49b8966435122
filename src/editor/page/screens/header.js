// The bar at the top of every screen.

/** @import { Child } from "../core/dom.js" */
import { speak } from "../commands.js";
import { h, typed } from "../core/dom.js";
import { inTurn } from "../core/queue.js";
import { store } from "../core/store.js";
import { languageName, t } from "../core/words.js";

/**
 * @param {string} title
 * @param {string} value
 * @param {(code: string) => unknown} choose
 * @param {(code: string) => string} name
 */
export function languageChoice(title, value, choose, name = languageName) {
  const options = store.form.languages.map((code) => h("option", { value: code }, name(code)));
  const onchange = (/** @type {Event} */ event) => choose(typed(event));
  return h("select", { title, "aria-label": title, value, onchange }, options);
}

/** @param {Child[]} middle */
export function header(...middle) {
  return h(
    "header.bar",
    {},
    h("span.brand", {}, h("img", { src: "icon.svg", alt: "" }), "liftdossier"),
    h("div.middle", {}, middle),
    languageChoice(t("language"), store.form.language, (code) => inTurn(() => speak(code))),
  );
}
