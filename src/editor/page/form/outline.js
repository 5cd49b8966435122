// The form's order: as an engineer goes through a lift, not as the file nests it.
// A key that is named nowhere here still gets a place.

/** @import { Chapter, Key, Section } from "../types.js" */
import { t } from "../core/words.js";
import { keys } from "./keys.js";

/** @param {string[]} parts */
const ofBoth = (...parts) => ["car", "counterweight"].flatMap((body) => parts.map((part) => `${body}.${part}`));

/** The sections that gather several keys, each worded as `section-<name>`. */
const GATHERED = {
  guides: ofBoth("rails", "guide_shoes"),
  safety: [...ofBoth("safety_gear", "governor", "buffers"), "safety_components"],
  ropes: ["suspension", "compensation", "travelling_cable"],
  exceptions: ["covered_elsewhere", "deviations"],
};
const FIRST = ["shaft", "car", "counterweight", "guides", "safety", "ropes", "drive"];
const LAST = ["clearances", "layout", "description", "modernisation", "exceptions", "tests"];
const AMONG_MAIN_DATA = ["handling_device"];

/** A lift's keys that are shown among the well's. */
const OF_THE_WELL = ["space_below_pit"];

const MOVED = new Set([...Object.values(GATHERED).flat(), ...OF_THE_WELL]);

/**
 * A path from its lift down.
 * @param {Key} key
 */
export const inLift = ({ path }) => (path.startsWith("lifts[") ? path.slice(path.indexOf("]") + 2) : "");

/**
 * The keys that are shown in a group.
 * @param {Key} group
 */
export function ownKeys(group) {
  const guests =
    inLift(group) === "shaft" ? group.parent?.children.filter((key) => OF_THE_WELL.includes(key.field.key)) : [];
  return [...group.children.filter((key) => !MOVED.has(inLift(key))), ...(guests ?? [])];
}

/** @param {Key} key */
const isLarge = ({ field }) => (field.item ?? field).kind === "group";

/**
 * @param {Key} key
 * @returns {Section}
 */
const sectionOf = (key) => ({ id: key.path, title: key.label, keys: ownKeys(key), group: key });

/**
 * @param {Key} lift
 * @returns {Chapter}
 */
function chapterOf(lift) {
  const at = (/** @type {string} */ path) => keys().byPath.get(`${lift.path}.${path}`) ?? [];
  /** @type {(name: string, keys: Key[]) => Section} */
  const gather = (name, keys) => ({ id: `${lift.path}/${name}`, title: t(`section-${name}`), keys, group: null });
  const named = (/** @type {string} */ name) => {
    const gathered = Object.entries(GATHERED).find(([own]) => own === name);
    return gathered ? [gather(name, gathered[1].flatMap(at))] : [at(name)].flat().map(sectionOf);
  };
  const rest = ownKeys(lift).filter((key) => ![...FIRST, ...LAST].includes(key.field.key));
  const main = rest.filter((key) => !isLarge(key) || AMONG_MAIN_DATA.includes(key.field.key));
  const others = rest.filter((key) => !main.includes(key)).map(sectionOf);
  const sections = [gather("main", main), ...FIRST.flatMap(named), ...others, ...LAST.flatMap(named)];
  return { title: lift.label, lift, sections };
}

/** @returns {Chapter[]} */
export function outline() {
  const { roots } = keys();
  const place = roots.findIndex((key) => key.path === "lifts");
  const [before, after] = [roots.slice(0, place), roots.slice(place + 1)];
  const settings = [...before, ...after].filter((key) => !isLarge(key));
  const file = { id: "/file", title: t("section-file"), keys: settings, group: null };
  return [
    { title: "", lift: null, sections: before.filter(isLarge).map(sectionOf) },
    ...roots[place].children.map(chapterOf),
    { title: t("chapter-whole"), lift: null, sections: [...after.filter(isLarge).map(sectionOf), file] },
  ];
}
