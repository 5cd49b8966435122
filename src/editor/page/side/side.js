// What stands beside the form: the verdict, its lists, and a page or a derivation.

/** @import { Problem } from "../types.js" */
import { h, typed } from "../core/dom.js";
import { iconButton, sign } from "../core/icons.js";
import { project, show, store } from "../core/store.js";
import { t } from "../core/words.js";
import { allChecks, keys, nameOf } from "../form/keys.js";
import { revealProblem } from "../form/reveal.js";
import { problemText } from "../form/row.js";
import { checks, conditions } from "./checks.js";
import { derivation } from "./derivation.js";
import { tabs } from "./tabs.js";

function verdict() {
  const { verdict, results } = project();
  const all = allChecks();
  const counts = ["fail", "not_assessed", "deviation", "pass"].flatMap((word) => {
    const count = all.filter((check) => check.verdict === word).length;
    return count ? [`${t(`count-${word}`)}: ${count}`] : [];
  });
  const failing = results && all.find((check) => check.verdict === "fail");
  const title = t(`verdict-${verdict}`);
  return h(
    "div.verdict",
    { class: verdict },
    sign(verdict, title),
    h(
      "div",
      { role: "status", "data-verdict": verdict },
      h("strong", {}, title),
      h("p", {}, results ? counts.join(" · ") : t("invalid-help")),
    ),
    failing && h("button", { onclick: () => show({ check: failing.id, pane: "derivation" }) }, t("remedies")),
  );
}

/** @param {Problem} problem */
function problemRow(problem) {
  const { key, places, severity } = problem;
  const where = [key && nameOf(key), places[0] && t("line", { file: places[0].file, line: places[0].line })];
  const place = h("small", {}, where.filter(Boolean).join(" · "));
  return h(
    "button.problem",
    { class: severity, onclick: () => revealProblem(problem) },
    problemText(problem, keys().byPath.get(key ?? "")),
    place,
  );
}

function lists() {
  const [{ results }, problems] = [project(), [...project().problems, ...store.warnings]];
  const caveats = store.sheets.flatMap((sheet) => [...sheet.conditions, ...sheet.notCovered]);
  const labels = { checks: t("checks"), conditions: t("conditions"), problems: t("problems") };
  // What stops the calculation stands above the results that it has made stale.
  const errors = problems.filter((problem) => store.list === "problems" || problem.severity === "error");
  const none = [!problems.length && h("p.blank", {}, t("no-problems"))];
  const rest = store.list === "problems" ? none : store.list === "checks" ? checks() : conditions();
  return h(
    "section.lists",
    {},
    tabs("list", labels, { conditions: caveats.length, problems: problems.length }),
    h(
      "div.scrolled",
      { key: store.list, role: "tabpanel" },
      h(
        "div",
        {},
        errors.flatMap((problem) => [
          problem === store.warnings[0] && h("h4", {}, t("last-build")),
          problemRow(problem),
        ]),
      ),
      h("div", { class: !results && "stale" }, rest),
    ),
  );
}

/** The pages of the dossier that can be asked for by name. */
function pageChoice() {
  const lift = /^lifts\[(\d+)/.exec(store.inHand)?.[1] ?? 0;
  const sheets = (store.pages?.drawings ?? []).map(({ word, label }) => [`drawing/${word}/${lift}`, label]);
  const choices = [["", t("page-of-field")], ["cover", t("cover")], ["chapter/summary", t("summary")], ...sheets];
  const value = choices.some(([id]) => id === store.page) ? store.page : "";
  const onchange = (/** @type {Event} */ event) => show({ page: typed(event) || null });
  const options = choices.map(([value, label]) => h("option", { value }, label));
  return h("select", { "aria-label": t("page"), value, onchange }, options);
}

function pages() {
  const { pages, pageProblems, isEnlarged } = store;
  if (pageProblems.length) return h("div", {}, pageProblems.map(problemRow));
  if (pages?.images.length === 0) return h("p.blank", {}, t("page-none"));
  const onclick = () => show({ isEnlarged: !isEnlarged });
  const images = (pages?.images ?? []).map((src, index) =>
    h("img", { loading: index > 0 && "lazy", src, alt: t("page"), onclick }),
  );
  return h("div.pages", { class: pages?.id.startsWith("drawing/") && "drawing" }, images);
}

function pane() {
  const { isEnlarged, pane } = store;
  const size = iconButton(isEnlarged ? "reduce" : "enlarge", t(isEnlarged ? "reduce" : "enlarge"), () =>
    show({ isEnlarged: !isEnlarged }),
  );
  const key = pane === "page" ? store.pages?.id : store.check;
  return h(
    "section.pane",
    { class: isEnlarged && "enlarged" },
    h(
      "header",
      {},
      tabs("pane", { page: t("page"), derivation: t("derivation") }),
      pane === "page" && pageChoice(),
      size,
    ),
    h(
      "div.scrolled",
      {
        key,
        role: "tabpanel",
        tabindex: 0,
        class: `${pane === "page" ? "desk" : ""} ${project().results ? "" : "stale"}`,
      },
      pane === "page" ? pages() : derivation(),
    ),
  );
}

export const side = () => h("aside", { "aria-label": t("results") }, verdict(), lists(), pane());
