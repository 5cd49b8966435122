// Without a file: the starters.

/** @import { Option, Start } from "../types.js" */
import { ask } from "../core/api.js";
import { h, submitted } from "../core/dom.js";
import { accept, inTurn } from "../core/queue.js";
import { store } from "../core/store.js";
import { t } from "../core/words.js";
import { header } from "./header.js";

/** @type {Record<string, string>} */
const HOME = { pl: "PL", hu: "HU", cs: "CZ", de: "DE" };

const WELL = "M22 20h52v72H22z";
const CAR = "M29 50h26v28H29zM42 50v28";
const WEIGHT = "M63 36h6v18h-6z";
const TRACTION = `${WELL}${CAR}${WEIGHT}M22 20V2h52v18M42 50V11a6 6 0 0 1 11-3l12 7 1 3v18`;

/** @type {Record<string, string>} */
const SKETCHES = {
  traction: TRACTION,
  "machine-room-less": `M22 8h52v84H22z${CAR}${WEIGHT}M26 8v70a4 4 0 0 0 4 4h24a4 4 0 0 0 4-4V18a4 4 0 0 1 8 0v18`,
  hydraulic: `M22 8h52v84H22z${CAR}M61 92V56h6v36M64 56V30M55 74h3V28a6 6 0 0 1 12 0v64`,
  "hydraulic-direct": "M22 8h52v84H22zM35 28h26v28H35zM48 28v28M46.5 56v10M49.5 56v10M45 78V66h6v12M43 92V78h10v14",
  "machine-below": `${WELL}${CAR}${WEIGHT}M22 20V2h52v18M74 74h20v18H74M42 50V10a4 4 0 0 1 4-4h34a4 4 0 0 1 4 4v73a3.5 3.5 0 0 1-7 0V16a4 4 0 0 0-4-4h-3a4 4 0 0 0-4 4v20`,
  modernisation: `${TRACTION}M80 60a8 8 0 0 1 14-4M94 50v6h-6M94 64a8 8 0 0 1-14 4M80 74v-6h6`,
};

/**
 * @param {Option} starter
 * @param {number} index
 */
function card({ word, label, help }, index) {
  return h(
    "label.card",
    {},
    h("input.unseen", { type: "radio", name: "starter", checked: index === 0, value: word }),
    h("svg", { viewBox: "0 0 96 96", "aria-hidden": "true" }, h("path", { d: SKETCHES[word] ?? WELL + CAR })),
    h("strong", {}, label),
    h("span", {}, help),
  );
}

/** @param {Start} state */
export function start({ starters, folder }) {
  const onsubmit = (/** @type {Event} */ event) => {
    const entries = submitted(event);
    inTurn(async () => accept((await ask("start", { ...entries, name: entries.name || "lift" })).state));
  };
  const particulars = store.form.fields.find((field) => field.key === "project");
  const country = particulars?.fields?.find((field) => field.key === "country");
  const countries = (country?.options ?? []).map(({ word, label }) =>
    h("option", { value: word, selected: word === HOME[store.form.language] }, label),
  );
  const form = h(
    "form.paper",
    { onsubmit },
    h("h1", {}, t("start-title")),
    h("p.quiet", {}, t("start-help")),
    h("div.cards", { role: "radiogroup", "aria-label": t("start-title") }, starters.map(card)),
    h(
      "div.inline",
      {},
      h("label", {}, country?.label, h("select", { name: "country" }, countries)),
      h("label", {}, t("start-name"), h("input", { name: "name", placeholder: "lift.yaml", autocomplete: "off" })),
      h("button.primary", {}, t("start")),
    ),
    h("p.quiet", {}, t("start-folder", { folder })),
  );
  return [header(), h("main.centred", {}, form)];
}
