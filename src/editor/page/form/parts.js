// Picking a part from the firm's file.

/** @import { Key, Part, Problem } from "../types.js" */
import { ask, Refusal } from "../core/api.js";
import { question } from "../core/dialog.js";
import { h, submitted } from "../core/dom.js";
import { show } from "../core/store.js";
import { t } from "../core/words.js";
import { change } from "./edits.js";
import { nameOf } from "./keys.js";
import { problemText } from "./row.js";

const USUAL_FILE = "../firm/parts.yaml";

/** The file that was last looked into, which the project may not name yet. */
let lastFile = "";

/** @param {Key} group */
export async function pickPart(group) {
  /** @type {{ parts: Part[], files: string[], problems: Problem[] }} */
  let found = { parts: [], files: [], problems: [] };

  const look = async (/** @type {string} */ file) => {
    try {
      found = { ...(await ask("parts", { path: group.path, file: file || null })), problems: [] };
      lastFile = file;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      found = { parts: [], files: [], problems: error.problems };
    }
    show();
  };
  await look(lastFile);

  const onsubmit = (/** @type {Event} */ event) =>
    look(String(submitted(event).file).trim() || lastFile || (found.files.length ? "" : USUAL_FILE));
  const body = (/** @type {(from: string) => void} */ choose) => {
    const offer = (/** @type {Part} */ { from, values }) =>
      h("button.offer", { onclick: () => choose(from) }, h("strong", {}, from.split("#")[1]), values.join(" · "));
    const placeholder = lastFile || found.files.join(", ") || USUAL_FILE;
    return [
      h("p", {}, t("parts-help")),
      h(
        "form.inline",
        { onsubmit },
        h("label", {}, t("parts-file"), h("input", { name: "file", placeholder, autocomplete: "off" })),
        h("button", {}, t("parts-open")),
      ),
      ...found.problems.map((problem) => h("p.problem.error", {}, problemText(problem))),
      h("div.offers", {}, found.parts.map(offer)),
      found.files.length > 0 && found.parts.length === 0 && h("p.quiet", {}, t("parts-none")),
    ];
  };
  const from = await question(t("parts-title", { group: nameOf(group.path, true) }), body);
  if (from) await change([{ do: "set", path: group.path, value: { from } }]);
}
