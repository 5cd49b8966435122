// Logos, annexes and tables that are chosen or dropped in.

/** @import { Change, Key } from "../types.js" */
import { report, upload } from "../core/api.js";
import { h } from "../core/dom.js";
import { icon } from "../core/icons.js";
import { t } from "../core/words.js";
import { change } from "./edits.js";
import { keys } from "./keys.js";
import { reveal } from "./reveal.js";

export const ANNEXES = "annexes";
/** A folder cannot be sent by a browser. */
const FOLDER = "dossier.templates";

/**
 * Gives a key a file or, at the list of annexes, adds one for each.
 * @param {string} path
 * @param {File[]} files
 */
async function receive(path, files) {
  const count = keys().byPath.get(ANNEXES)?.children.length ?? 0;
  /** @type {Change[]} */
  const changes = [];
  for (const file of path === ANNEXES ? files : files.slice(0, 1)) {
    const stored = await upload(file, path.startsWith(ANNEXES));
    const annex = { title: file.name.replace(/\.\w+$/, ""), file: stored };
    const [at, value] = path === ANNEXES ? [`${ANNEXES}[${count + changes.length}]`, annex] : [path, stored];
    changes.push({ do: "set", path: at, value });
  }
  await change(changes);
  if (changes.length) reveal(changes[0].path);
}

/**
 * The handlers of an element that takes dropped files for a key.
 * @param {string} path
 */
export function dropTarget(path) {
  const handler = (/** @type {boolean} */ isOver) => (/** @type {DragEvent} */ event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    /** @type {HTMLElement} */ (event.currentTarget).toggleAttribute("data-dropping", isOver);
    if (event.type === "drop") receive(path, [...event.dataTransfer.files]).catch(report);
  };
  return path === FOLDER ? {} : { ondragover: handler(true), ondragleave: handler(false), ondrop: handler(false) };
}

/** @param {Key} key */
export function fileButton({ path }) {
  if (path === FOLDER) return null;
  const onchange = (/** @type {Event} */ event) => {
    const chooser = /** @type {HTMLInputElement} */ (event.target);
    receive(path, [...(chooser.files ?? [])]).catch(report);
    chooser.value = "";
  };
  const accept = ".pdf,.svg,.png,.jpg,.jpeg,.csv";
  const chooser = h("input.unseen", { type: "file", accept, multiple: path === ANNEXES, onchange });
  return path === ANNEXES
    ? h("label.dropzone", {}, icon("upload"), t("drop-annexes"), chooser)
    : h("label.button", {}, icon("upload"), t("choose-file"), chooser);
}
