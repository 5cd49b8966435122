// Saving, undoing and building, by button or by key.

import { ask, notify, report } from "./core/api.js";
import { question } from "./core/dialog.js";
import { find, h } from "./core/dom.js";
import { accept, forgetTyping, inTurn } from "./core/queue.js";
import { dossierLanguage, project, show, store } from "./core/store.js";
import { rememberLanguage, t } from "./core/words.js";
import { settle } from "./form/edits.js";

/** @param {string} language */
export async function speak(language) {
  const form = await ask("form", { language });
  store.form = form;
  const { state } = await ask("state", { version: null });
  document.documentElement.lang = form.language;
  rememberLanguage(form.language);
  if (state) accept(state, state.version !== store.state?.version);
}

export function save() {
  settle();
  inTurn(async () => {
    let answer = await ask("save");
    const { recode } = answer;
    if (recode) {
      accept(answer.state);
      const body = () => [h("p", {}, t("recode", recode))];
      if (!(await question(t("recode-title"), body, [[t("recode-confirm"), true]]))) return;
      answer = await ask("save", { may_recode: true });
    }
    accept(answer.state);
    notify(t("saved"));
  });
}

/** @param {"undo" | "redo"} direction */
export function step(direction) {
  store.held = null;
  settle();
  inTurn(async () => {
    const { state } = await ask(direction);
    forgetTyping();
    accept(state);
  });
}

/** Loads what another program has saved, and keeps the edits in a copy. */
export function giveWay() {
  inTurn(async () => {
    const { state, copies } = await ask("give_way");
    accept(state);
    if (copies.length) show({ notice: { text: t("kept-as", { file: copies.join(", ") }), problems: [] } });
  });
}

/**
 * @param {Blob} content
 * @param {string} name
 */
export function download(content, name) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(content), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** @param {string} base64 */
function decoded(base64) {
  const letters = atob(base64);
  return new Uint8Array(letters.length).map((_, index) => letters.charCodeAt(index));
}

export async function build() {
  if (store.isBuilding) return;
  settle();
  show({ isBuilding: true });
  try {
    // Each edit so far belongs in it.
    await inTurn(async () => {});
    const language = dossierLanguage();
    const name = `${project().files[0].path.replace(/\.\w+$/, "")}-${language}.pdf`;
    const { pdf, warnings } = await ask("build", { dossier_language: language });
    download(new Blob([decoded(pdf)], { type: "application/pdf" }), name);
    show({ warnings, ...(warnings.length && { list: "problems" }) });
    const isUnsaved = project().files.some((file) => file.isEdited);
    notify(`${t("built", { file: name })} ${isUnsaved ? t("built-unsaved") : ""}`);
  } catch (error) {
    report(error);
  } finally {
    show({ isBuilding: false });
  }
}

function search() {
  show({ tab: "form", isEnlarged: false });
  find("#search")?.focus();
}

/** @param {KeyboardEvent} event */
export function onKey(event) {
  if (store.state?.mode !== "project" || store.dialog) return;
  if (event.key === "Escape") return show({ isEnlarged: false, notice: null });
  if (event.key === "F6") {
    event.preventDefault();
    const isBeside = document.activeElement?.closest("aside");
    return find(
      isBeside ? ".in-hand [name], .yaml textarea, .form:not(:has(.in-hand)) [name]" : "aside button",
    )?.focus();
  }
  // AltGr, which types letters on Central European keyboards, is Ctrl+Alt to Windows.
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  const isSearching = document.activeElement?.id === "search";
  /** @type {Record<string, (() => unknown) | false>} */
  const commands = {
    s: save,
    k: search,
    enter: build,
    z: !isSearching && (() => step(event.shiftKey ? "redo" : "undo")),
    y: !isSearching && (() => step("redo")),
  };
  const command = commands[event.key.toLowerCase()];
  if (!command) return;
  event.preventDefault();
  command();
}
