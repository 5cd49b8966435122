// Leading to a field, or to a line of the YAML.

/** @import { Problem } from "../types.js" */
import { find } from "../core/dom.js";
import { project, show, store } from "../core/store.js";
import { keys, lineage, nearest } from "./keys.js";

const CONTROL = "input:not([type=file]), select, textarea";

/** @param {string} path */
export function reveal(path) {
  const key = nearest(path);
  if (!key) return;
  lineage(key).forEach((above) => store.kept.add(above.path));
  if (key.field.fields && !key.field.names && !key.written) store.opened.add(key.path);
  show({ tab: "form", search: "", isEnlarged: false });
  const row = find(`[data-path="${CSS.escape(key.path)}"]`);
  row?.scrollIntoView({ block: key.children.length ? "nearest" : "center" });
  const control = row?.querySelector(CONTROL) ?? row?.querySelector(".add, button");
  if (control instanceof HTMLElement) control.focus();
}

/**
 * To a problem's field or, if the form has none for it, to its line.
 * @param {Problem} problem
 */
export function revealProblem({ key, places: [place] }) {
  const own = key ? keys().byPath.get(key) : undefined;
  if (own && (!own.field.fields || !place || !own.written)) return reveal(own.path);
  if (!place) return;
  const file = project().files.find((file) => file.path === place.file) ?? project().files[0];
  show({ tab: "yaml", file: file.path, isEnlarged: false });
  const [editor, lines] = [find(".yaml textarea"), file.text.split("\n")];
  if (!(editor instanceof HTMLTextAreaElement)) return;
  const at = lines.slice(0, place.line - 1).reduce((sum, line) => sum + line.length + 1, place.column - 1);
  editor.setSelectionRange(at, at);
  editor.focus({ preventScroll: true });
  find(`.yaml .line:nth-child(${place.line})`)?.scrollIntoView({ block: "center", inline: "start" });
}
