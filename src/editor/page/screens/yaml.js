// The text itself: a transparent text area over its coloured copy.

/** @import { TextFile } from "../types.js" */
import { ask } from "../core/api.js";
import { h, typed } from "../core/dom.js";
import { accept, inTurn } from "../core/queue.js";
import { project, show, store } from "../core/store.js";
import { t } from "../core/words.js";

/** Typing after a pause this long is a step of its own to undo. */
const PAUSE_MS = 1500;
const LINE = /^(\s*(?:- )*)([\w<]+:(?= |$))?(.*?)((?:^|\s)#.*)?$/s;
/** Longer lines are not coloured. */
const LONGEST = 400;

let run = { id: "", typedAt: 0 };

/** @param {TextFile} file */
const draftOf = (file) => `file ${file.path}`;

/**
 * @param {TextFile} file
 * @param {string} text
 */
function rewrite(file, text) {
  run = { id: Date.now() - run.typedAt < PAUSE_MS ? run.id : crypto.randomUUID(), typedAt: Date.now() };
  const { id } = run;
  store.drafts.set(draftOf(file), text);
  show();
  inTurn(async () => {
    const latest = store.drafts.get(draftOf(file));
    if (latest !== undefined && latest !== text) return;
    const { state } = await ask("rewrite", { file: file.path, text, run: id });
    if (store.drafts.get(draftOf(file)) === text) store.drafts.delete(draftOf(file));
    accept(state);
  });
}

/**
 * Enter keeps the indentation.
 * @param {KeyboardEvent} event
 */
function indent(event) {
  const editor = /** @type {HTMLTextAreaElement} */ (event.target);
  if (event.key !== "Enter" || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const line = editor.value.slice(0, editor.selectionStart).split("\n").at(-1) ?? "";
  const spaces = " ".repeat(/^ *(?:- )*/.exec(line)?.[0].length ?? 0);
  editor.setRangeText(`\n${spaces}`, editor.selectionStart, editor.selectionEnd, "end");
  editor.dispatchEvent(new Event("input"));
}

/**
 * @param {string} text
 * @param {string | undefined} severity
 */
function line(text, severity) {
  const [, lead, key, value, comment] = (text.length < LONGEST && LINE.exec(text)) || ["", text];
  return h("div.line", { class: severity }, lead, key && h("b", {}, key), value, comment && h("i", {}, comment));
}

export function yaml() {
  const { files, problems } = project();
  const file = files.find((file) => file.path === store.file) ?? files[0];
  const text = store.drafts.get(draftOf(file)) ?? file.text;
  const severityAt = (/** @type {number} */ number) =>
    problems.find(({ places }) => places.some((it) => it.file === file.path && it.line === number))?.severity;
  const lines = text.split("\n").map((text, index) => line(text, severityAt(index + 1)));
  const tab = (/** @type {TextFile} */ { path }) =>
    h("button", { "aria-pressed": String(path === file.path), onclick: () => show({ file: path }) }, path);
  const editor = h("textarea", {
    key: file.path,
    "aria-label": t("tab-yaml"),
    spellcheck: "false",
    wrap: "off",
    value: text,
    oninput: (/** @type {Event} */ event) => rewrite(file, typed(event)),
    onkeydown: indent,
  });
  return h(
    "div.column",
    { key: "yaml" },
    files.length > 1 && h("div.tabs", {}, files.map(tab)),
    h("div.yaml", {}, h("div.sheet", {}, h("div.lines", { "aria-hidden": "true" }, lines), editor)),
  );
}
