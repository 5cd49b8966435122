// The whole form, its table of contents, and the help for the field in hand.

/** @import { Chapter, Key, Section } from "../types.js" */
import { find, h, typed } from "../core/dom.js";
import { icon } from "../core/icons.js";
import { project, show, store } from "../core/store.js";
import { t, withCode } from "../core/words.js";
import { ANNEXES, dropTarget } from "./files.js";
import { body, contents, groupTools } from "./group.js";
import { keys, nameOf } from "./keys.js";
import { add } from "./lists.js";
import { inLift, outline } from "./outline.js";
import { problemsOf } from "./row.js";
import { isInSight } from "./sight.js";

/** A section counts as the present one once its top is this near the top of the form. */
const NEAR_TOP = 120;

/**
 * The car's rails are told from the counterweight's.
 * @param {Key} key
 */
const titleOf = (key) => (inLift(key).includes(".") ? `${key.parent?.label} – ${key.label}` : key.label);

/** @param {Section} section */
function sectionView({ id, title, keys, group }) {
  return h(
    "section",
    { key: id, "data-section": id, "data-path": group?.path, "aria-label": title },
    h("header", {}, h("h3", { tabindex: -1 }, title), group && groupTools(group)),
    group ? contents(group) : body(id, keys, titleOf),
  );
}

/** @param {Chapter} chapter */
function chapterView({ title, lift, sections }) {
  return h(
    "div.chapter",
    { key: lift?.path ?? title, "data-path": lift?.path },
    title && h("header", {}, h("h2", {}, title), lift && groupTools(lift)),
    lift && problemsOf(lift),
    sections.map(sectionView),
  );
}

/** @param {Event} event */
function followScroll({ currentTarget }) {
  const form = /** @type {HTMLElement} */ (currentTarget);
  const top = form.getBoundingClientRect().top + NEAR_TOP;
  const passed = [...form.querySelectorAll("section")].filter((it) => it.getBoundingClientRect().top < top);
  const section = passed.at(-1)?.dataset.section ?? "";
  if (section === store.section) return;
  show({ section });
  find("nav [aria-current]")?.scrollIntoView({ block: "nearest" });
}

/** @param {Section} section */
function link({ id, title, keys: own, group }) {
  const jump = () => {
    const section = find(`[data-section="${CSS.escape(id)}"]`);
    section?.scrollIntoView();
    section?.querySelector("h3")?.focus({ preventScroll: true });
    show({ section: id, inHand: (group ?? own[0])?.path ?? "", page: null });
  };
  const { wanted, problems } = keys();
  const isWanted = own.some((key) => wanted.has(key)) || (group !== null && problems.has(group));
  const dot =
    isWanted && h("span.dot", { role: "img", title: t("needs-attention"), "aria-label": t("needs-attention") });
  return h(
    "button",
    { key: id, onclick: jump, "aria-current": store.section === id && "true" },
    h("span", {}, title),
    dot,
  );
}

/** @param {Chapter[]} chapters */
function navigation(chapters) {
  const search = h("input", {
    id: "search",
    type: "search",
    placeholder: t("search"),
    "aria-label": t("search"),
    "aria-keyshortcuts": "Control+K",
    autocomplete: "off",
    value: store.search,
    oninput: (/** @type {Event} */ event) => show({ search: typed(event) }),
    onkeydown: (/** @type {KeyboardEvent} */ { key }) => key === "Enter" && find(".form .row [name]")?.focus(),
  });
  const entries = chapters.map(({ title, lift, sections }) =>
    h("div", { key: lift?.path ?? title }, title && h("h2", {}, title), sections.map(link)),
  );
  const lifts = keys().byPath.get("lifts");
  return h(
    "nav",
    { "aria-label": t("contents") },
    h("div.search", {}, icon("search"), search),
    h("div.entries", {}, entries),
    lifts && h("button.link", { onclick: () => add(lifts) }, icon("plus"), t("add-lift")),
  );
}

function help() {
  const key = keys().byPath.get(store.inHand);
  if (!key) return h("footer.help", { id: "help" }, h("p.quiet", {}, t("help-none")));
  const { help, range } = key.field;
  return h(
    "footer.help",
    { id: "help" },
    h("p.about", {}, h("strong", {}, nameOf(key.path)), h("code", {}, key.path)),
    h("p", {}, help ? withCode(`${help} `) : null, range && h("span.quiet", {}, t("range", { range }))),
  );
}

export function form() {
  if (!project().values) {
    const toYaml = h("button", { onclick: () => show({ tab: "yaml" }) }, t("tab-yaml"));
    return [h("div.blank", {}, h("p", {}, t("not-yaml")), toYaml)];
  }
  const inSight = outline().map((chapter) => ({ ...chapter, sections: chapter.sections.filter(isInSight) }));
  const chapters = inSight.filter((chapter) => chapter.sections.length > 0);
  const nothing = chapters.length === 0 && h("p.blank", {}, t("nothing-found"));
  const fields = h(
    "div.form",
    { key: store.search, onscroll: followScroll, ...dropTarget(ANNEXES) },
    chapters.map(chapterView),
    nothing,
  );
  return [navigation(chapters), h("div.column", {}, fields, help())];
}
