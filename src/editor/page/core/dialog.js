// A question that must be answered before anything else is done.

/** @import { Child } from "./dom.js" */
import { h } from "./dom.js";
import { show } from "./store.js";
import { t } from "./words.js";

/**
 * @template Answer
 * @param {string} title
 * @param {(answer: (value: Answer) => void) => Child[]} body
 * @param {[label: string, value: Answer][]} [choices] The first is the usual one.
 * @returns {Promise<Answer | null>} Null if it was cancelled.
 */
export function question(title, body, choices = []) {
  const origin = document.activeElement;
  return new Promise((resolve) => {
    const answer = (/** @type {Answer | null} */ value) => {
      show({ dialog: null });
      if (origin instanceof HTMLElement) origin.focus();
      resolve(value);
    };
    const buttons = choices.map(([label, value], index) =>
      h("button", { class: index === 0 && "primary", onclick: () => answer(value) }, label),
    );
    const dialog = () =>
      h(
        "dialog",
        { key: title, "aria-labelledby": "dialog-title", oncancel: () => answer(null) },
        h("h2", { id: "dialog-title" }, title),
        body(answer),
        h("footer", {}, buttons, h("button", { onclick: () => answer(null) }, t("cancel"))),
      );
    show({ dialog });
  });
}
