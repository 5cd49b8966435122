// An open project: the form or the YAML, and beside it what they come to.

import { build, download, giveWay, save, step } from "../commands.js";
import { h } from "../core/dom.js";
import { icon, iconButton } from "../core/icons.js";
import { dossierLanguage, project, show, store } from "../core/store.js";
import { t } from "../core/words.js";
import { form } from "../form/form.js";
import { side } from "../side/side.js";
import { tabs } from "../side/tabs.js";
import { header, languageChoice } from "./header.js";
import { yaml } from "./yaml.js";

export const isEdited = () => project().files.some((file) => file.isEdited);

function toolbar() {
  const { files, path, canUndo, canRedo, results } = project();
  const choose = (/** @type {string} */ code) => show({ dossierLanguage: code });
  return header(
    h("h1", { title: path }, files[0].path),
    h("span.saved", { class: isEdited() && "edited" }, t(isEdited() ? "unsaved" : "all-saved")),
    tabs("tab", { form: t("tab-form"), yaml: t("tab-yaml") }),
    iconButton("undo", `${t("undo")} (Ctrl+Z)`, () => step("undo"), !canUndo),
    iconButton("redo", `${t("redo")} (Ctrl+Y)`, () => step("redo"), !canRedo),
    h("button", { onclick: save, title: "Ctrl+S" }, t("save")),
    h(
      "span.joined",
      {},
      h(
        "button.primary",
        { onclick: build, title: "Ctrl+Enter", disabled: !results, "aria-busy": String(store.isBuilding) },
        icon("download"),
        t("build"),
      ),
      languageChoice(t("dossier-language"), dossierLanguage(), choose, (code) => code.toUpperCase()),
    ),
  );
}

function alerts() {
  const { files } = project();
  const rescue = () => {
    for (const file of files.filter((file) => file.isEdited)) {
      download(new Blob([file.text]), file.path.split("/").at(-1) ?? "");
    }
  };
  /** @type {(text: string, label: string | false, onclick: () => void) => ReturnType<typeof h>} */
  const alert = (text, label, onclick) =>
    h("div.alert", { role: "alert" }, h("span", {}, text), label && h("button", { onclick }, label));
  if (store.isCutOff) return [alert(t("cut-off"), isEdited() && t("download-text"), rescue)];
  const conflicts = files.filter((file) => file.isInConflict);
  return conflicts.map(({ path }) => alert(t("conflict", { file: path }), t("give-way"), giveWay));
}

export function workbench() {
  const editor = h("main", { role: "tabpanel", inert: store.isEnlarged }, store.tab === "form" ? form() : yaml());
  return [toolbar(), ...alerts(), h("div.workbench", { key: "workbench" }, editor, side())];
}
