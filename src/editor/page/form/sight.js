// Which keys are in sight. One that is written always is, whether it applies or not.

/** @import { Key, Section } from "../types.js" */
import { store } from "../core/store.js";
import { isWritten, keys, lineage, wordAt } from "./keys.js";
import { inLift, ownKeys } from "./outline.js";

/** @typedef {{ lift: (path: string) => string | undefined, beside: (key: string) => string | undefined }} Around */

const isNewest = () => wordAt("project.standard") === "EN 81-20";

/**
 * When a lift's keys apply, beyond the kind of drive that their declarations name.
 * @type {[RegExp, (around: Around) => boolean][]}
 */
const RULES = [
  [
    /^(counterweight|compensation|layout\.counterweight\w*|clearances\.counterweight\w*)$/,
    ({ lift }) => lift("drive.kind") !== "hydraulic",
  ],
  [/^(layout\.jack|covered_elsewhere\.cylinder_base)$/, ({ lift }) => lift("drive.kind") !== "traction"],
  [/^modernisation$/, () => wordAt("project.kind") !== "new"],
  [/^tests\.counterweight_\w+$/, ({ lift }) => lift("counterweight.safety_gear.kind") !== undefined],
  [/^counterweight\.pier$/, () => !isNewest()],
  [/^counterweight\.governor$/, ({ beside }) => beside("safety_gear.kind") !== undefined],
  [
    /\.governor$/,
    ({ beside }) => beside("safety_gear.tripped_by") === "governor" && beside("safety_gear.kind") !== "rupture_valve",
  ],
  [/\.rails\.(push_through_force|clip_force|brackets|structure_deflection)$/, isNewest],
  [/\.guide_shoes\.lining_\w+$/, ({ beside }) => isNewest() && beside("kind") !== "roller"],
  [/\.buffers\.spring_rate$/, ({ beside }) => beside("kind") === "accumulation_linear"],
  [/\.buffers\.height$/, ({ beside }) => beside("kind") === "accumulation_nonlinear"],
  [/\.safety_gear\.tripping_force$/, ({ beside }) => beside("tripped_by") !== "governor"],
  [/\.groove\.hardened$/, ({ beside }) => beside("shape") !== "round"],
  [/^layout\.machine_room$/, ({ lift }) => !["beams", "rails"].includes(lift("drive.machine.mounted_on") ?? "")],
];

/** @type {Map<string, typeof RULES>} */
const rulesByPath = new Map();

/**
 * @param {Key} key
 * @returns {boolean}
 */
function applies(key) {
  const path = inLift(key);
  if (key.field.country && key.field.country !== wordAt("project.country")) return false;
  if (!path || !key.parent) return true;
  const [above, lift] = [key.parent.path, key.path.slice(0, -path.length)];
  /** @type {Around} */
  const around = { lift: (path) => wordAt(lift + path), beside: (name) => wordAt(`${above}.${name}`) };
  const drive = around.lift("drive.kind");
  if (key.field.drive && drive && key.field.drive !== drive) return false;
  const rules = rulesByPath.get(path) ?? RULES.filter(([pattern]) => pattern.test(path));
  rulesByPath.set(path, rules);
  return rules.every(([, holds]) => holds(around)) && (isWritten(key.parent) || applies(key.parent));
}

/** @param {Key} key */
const isNeeded = (key) => isWritten(key) || keys().wanted.has(key) || store.kept.has(key.path);

/** @param {string} text */
const folded = (text) => text.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "").replaceAll("ł", "l");

/**
 * Whether each word of the search is in the key's path, in a label on the way to it, or in its help.
 * @param {Key} key
 * @returns {boolean}
 */
function isFound(key) {
  if (!isNeeded(key) && !applies(key)) return false;
  const labels = lineage(key).map((above) => above.label);
  const text = folded([key.path, ...labels, key.field.fields ? "" : key.field.help].join(" "));
  const words = folded(store.search).split(/\s+/);
  return words.every((word) => text.includes(word)) || ownKeys(key).some(isFound);
}

export const isSearching = () => store.search.trim() !== "";

/**
 * The keys of a group or a section that are in sight, and those that can be asked for.
 * @param {string} id
 * @param {Key[]} all
 */
export function sighted(id, all) {
  if (isSearching()) return { shown: all.filter(isFound), spare: [] };
  const fitting = all.filter((key) => isNeeded(key) || applies(key));
  const isShown = (/** @type {Key} */ key) => store.opened.has(id) || isNeeded(key) || key.field.isRequired;
  return { shown: fitting.filter(isShown), spare: fitting.filter((key) => !isShown(key)) };
}

/** @param {Section} section */
export function isInSight({ group, keys }) {
  if (isSearching()) return (group ? [group] : keys).some(isFound);
  return (group ? [group] : keys).some((key) => isNeeded(key) || applies(key));
}
