// How a check follows from the inputs and, if it fails, what would mend it.

/** @import { Line, Remedy } from "../types.js" */
/** @import { View } from "../core/dom.js" */
import { h } from "../core/dom.js";
import { project, show, store } from "../core/store.js";
import { t, withCode } from "../core/words.js";
import { change } from "../form/edits.js";
import { allChecks, nameOf } from "../form/keys.js";
import { reveal } from "../form/reveal.js";
import { meter, missingKeys, verdictSign } from "./checks.js";

const OPEN_LEVELS = 2;

/** @param {string} text */
function formula(text) {
  const pieces = text.split(/_([\p{L}\d]+(?:,[\p{L}\d]+)*)/u);
  return h(
    "span.formula",
    {},
    pieces.map((piece, index) => (index % 2 ? h("sub", {}, piece) : piece)),
  );
}

/**
 * @param {Line} line
 * @param {number} depth
 * @returns {View}
 */
function step({ name, formula: text, clause, field, remark, operands }, depth) {
  const lead = field && h("button.link", { onclick: () => reveal(field), title: nameOf(field) }, name ?? nameOf(field));
  const about = h("small", {}, lead || name, clause && ` · ${clause}`, remark && ` · ${remark}`);
  const own = [text && formula(depth === 0 ? t("demanded", { limit: text }) : text), about];
  if (operands.length === 0) return h("div.step", {}, own);
  const below = operands.map((operand) => step(operand, depth + 1));
  return h("details", { open: depth < OPEN_LEVELS }, h("summary.step", {}, own), below);
}

/** @param {Remedy} remedy */
function remedy({ edits, mends, cautions, verdict }) {
  // It was worked for these keys alone, whatever else shares their values.
  const apply = async () => {
    const before = project().version;
    await change(
      edits.map((edit) => edit.change),
      "here",
    );
    // What is left to the designer must not vanish with the remedy.
    if (project().version !== before && cautions.length) show({ notice: { text: cautions.join(" "), problems: [] } });
  };
  const edit = (/** @type {Remedy["edits"][0]} */ it) =>
    h("p", {}, `${nameOf(it.change.path)}: `, it.old && h("del", {}, it.old), it.old && " → ", h("ins", {}, it.new));
  const share = mends.find(({ id }) => id === store.check)?.share;
  const outcome = [t("remedy-verdict", { verdict: t(`verdict-${verdict}`) }), share && t("remedy-share", { share })];
  return h(
    "div.remedy",
    {},
    h(
      "div",
      {},
      edits.map(edit),
      h("small", {}, outcome.filter(Boolean).join(" · ")),
      cautions.map((caution) => h("small.caution", {}, withCode(caution))),
    ),
    h("button", { onclick: apply }, t("apply")),
  );
}

function remedies() {
  const found = store.remedies?.version === project().version ? store.remedies : null;
  if (!found) return [h("p.quiet", {}, t("remedies-wait"))];
  const isUnmended = found.unmended.includes(store.check);
  return isUnmended || !found.remedies.length ? [h("p.quiet", {}, t("remedies-none"))] : found.remedies.map(remedy);
}

export const checkInHand = () => allChecks().find((check) => check.id === store.check);

export function derivation() {
  const check = checkInHand();
  if (!check) return h("p.blank", {}, t("derivation-none"));
  const isFailing = check.verdict === "fail" && project().results !== null;
  const lines = store.derivation?.check?.id === check.id && step(store.derivation.derivation, 0);
  return h(
    "div.derivation",
    { key: check.id },
    h("div.check", {}, verdictSign(check.verdict), h("strong.name", {}, check.name), meter(check)),
    check.remarks.map((remark) => h("p", {}, remark)),
    missingKeys(check.missing),
    isFailing && h("div", { key: "remedies" }, h("h4", {}, t("remedies")), remedies()),
    h("h4", {}, t("derivation"), h("code", {}, check.id)),
    lines,
  );
}
