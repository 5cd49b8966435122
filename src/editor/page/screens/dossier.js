// A finished dossier: its verification, and the start of its next revision.

/** @import { Dossier, Issue, Signature } from "../types.js" */
import { ask } from "../core/api.js";
import { h, submitted } from "../core/dom.js";
import { sign } from "../core/icons.js";
import { accept, inTurn } from "../core/queue.js";
import { t, withCode } from "../core/words.js";
import { header } from "./header.js";

/** @param {Signature} signature */
function signatureRow({ role, signer, issuer, time, hasTimestamp, isIntact, isOnlyTimestamp }) {
  return h(
    "li",
    {},
    sign(isIntact ? "pass" : "fail", t(isIntact ? "intact" : "broken")),
    h(
      "div",
      {},
      h("strong", {}, [isOnlyTimestamp ? t("timestamp") : role, signer].filter(Boolean).join(": ")),
      h(
        "p.quiet",
        {},
        [issuer && t("issued-by", { issuer }), time, hasTimestamp && t("timestamp")].filter(Boolean).join(" · "),
      ),
    ),
  );
}

/** @param {Issue} issue */
function nextRevision({ next, author }) {
  const onsubmit = (/** @type {Event} */ event) => {
    const entries = submitted(event);
    inTurn(async () => accept((await ask("revise", { ...entries, first: t("first-issue") })).state));
  };
  /** @type {(name: string, initial: string | null) => ReturnType<typeof h>} */
  const field = (name, initial) =>
    h(
      "label",
      { class: name },
      t(`revision-${name}`),
      h("input", { name, initial, required: true, autocomplete: "off" }),
    );
  return h(
    "form",
    { onsubmit },
    h("h2", {}, t("revise-title")),
    h("p.quiet", {}, t("revise-help")),
    h("div.inline", {}, field("letter", next), field("author", author), field("description", null)),
    h("button.primary", {}, t("revise")),
  );
}

/** @param {Dossier} dossier */
export function dossier({ path, isValid, verdict, issue, signatures, missingRoles, compared, faults, warnings }) {
  const isComplete = signatures.length > 0 && missingRoles.length === 0;
  const [tone, title] = !isValid
    ? ["fail", "not-valid"]
    : isComplete
      ? ["pass", "valid"]
      : ["incomplete", "not-signed"];
  /** @type {(severity: string) => (text: string) => ReturnType<typeof h>} */
  const finding = (severity) => (text) => h("p.problem", { class: severity }, h("span.message", {}, withCode(text)));
  const unsigned = (/** @type {string} */ role) =>
    h(
      "li",
      {},
      sign("not_assessed", t("unsigned")),
      h("div", {}, h("strong", {}, role), h("p.quiet", {}, t("unsigned"))),
    );
  const page = h(
    "div.paper",
    {},
    h("h1", {}, issue?.title ?? path),
    issue && h("p.quiet", {}, `${issue.number} · ${t("revision-letter")} ${issue.revision} · ${issue.date}`),
    h(
      "div.verdict",
      { class: tone, role: "status", "data-verification": title },
      sign(tone, t(title)),
      h(
        "div",
        {},
        h("strong", {}, t(title)),
        signatures.length > 0 && h("p", {}, withCode(t("trust"))),
        verdict && h("p", {}, t("design", { verdict: t(`verdict-${verdict}`) })),
        compared !== null && h("p", {}, t("compared", { count: compared })),
      ),
    ),
    faults.map(finding("error")),
    warnings.map(finding("warning")),
    h("h2", {}, t("signatures")),
    h("ul.signatures", {}, signatures.map(signatureRow), missingRoles.map(unsigned)),
    issue && nextRevision(issue),
  );
  return [header(h("h1", {}, path)), h("main.centred", {}, page)];
}
