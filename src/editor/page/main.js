// Starts the page, and draws it whenever the store changes.

import { onKey, speak } from "./commands.js";
import { report } from "./core/api.js";
import { find, h, patch } from "./core/dom.js";
import { iconButton } from "./core/icons.js";
import { catchUp } from "./core/queue.js";
import { show, store, subscribe } from "./core/store.js";
import { preferredLanguage, t } from "./core/words.js";
import { problemText } from "./form/row.js";
import { dossier } from "./screens/dossier.js";
import { start } from "./screens/start.js";
import { isEdited, workbench } from "./screens/workbench.js";
import { followers } from "./side/follow.js";

const LOOK_EVERY_MS = 1000;

function notice() {
  if (!store.notice) return [];
  const { text, problems } = store.notice;
  const lines = problems.slice(0, 3).map((problem) => h("p", {}, problemText(problem)));
  const close = iconButton("close", t("close"), () => show({ notice: null }));
  return [h("div.notice", { role: "alert", class: lines.length > 0 && "error" }, h("div", {}, text, lines), close)];
}

function draw() {
  const [{ state }, app] = [store, find("#app")];
  if (!state || !app) return;
  const screen = state.mode === "project" ? workbench() : state.mode === "start" ? start(state) : dossier(state);
  patch(app, [...screen, ...notice(), ...(store.dialog ? [store.dialog()] : [])]);
  const dialog = app.querySelector("dialog");
  if (dialog && !dialog.open) dialog.showModal();
  if (state.mode === "project") document.title = `${isEdited() ? "• " : ""}${state.files[0].path} – liftdossier`;
}

[draw, ...followers].forEach(subscribe);
addEventListener("keydown", onKey);
addEventListener("focus", catchUp);
// A file that is dropped beside its mark would take the page's place.
for (const type of ["dragover", "drop"]) {
  addEventListener(type, (event) => {
    if (event instanceof DragEvent && event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
}

await speak(preferredLanguage()).catch(report);
setInterval(catchUp, LOOK_EVERY_MS);
