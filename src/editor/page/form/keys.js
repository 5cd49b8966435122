// The declared keys joined with what the project has written at each.

/** @import { Field, Key, Problem, Project } from "../types.js" */
import { project, store } from "../core/store.js";
import { t } from "../core/words.js";

/**
 * @typedef {object} Index
 * @property {Key[]} roots
 * @property {Map<string, Key>} byPath
 * @property {Map<Key, Problem[]>} problems
 * @property {Set<Key>} missing Those for lack of which a check is not assessed.
 * @property {Set<Key>} wanted Those with a problem or missing, and all above them.
 */

/** @type {WeakMap<Project, Index>} */
const indexes = new WeakMap();

export function keys() {
  const index = indexes.get(project()) ?? indexOf(project());
  indexes.set(project(), index);
  return index;
}

/** @param {Project} state */
function indexOf({ values, problems }) {
  /** @type {Index} */
  const index = { roots: [], byPath: new Map(), problems: new Map(), missing: new Set(), wanted: new Set() };

  /** @type {(field: Field, path: string, parent: Key | null, place: number | null) => Key} */
  const make = (field, path, parent, place) => {
    const written = values?.[path];
    const label = place === null ? field.label : itemLabel(path, place, values ?? {});
    /** @type {Key} */
    const key = { field, path, label, parent, children: [], written, index: place };
    index.byPath.set(path, key);
    for (const inner of field.fields ?? []) key.children.push(make(inner, `${path}.${inner.key}`, key, null));
    for (let at = 0; field.item && at < (written?.count ?? 0); at += 1) {
      key.children.push(make({ ...field, item: undefined, ...field.item }, `${path}[${at}]`, key, at));
    }
    return key;
  };
  index.roots = store.form.fields.map((field) => make(field, field.key, null, null));

  const want = (/** @type {Key} */ key) => lineage(key).forEach((above) => index.wanted.add(above));
  for (const problem of problems) {
    const key = nearestIn(index, problem.key ?? "");
    if (!key) continue;
    index.problems.set(key, [...(index.problems.get(key) ?? []), problem]);
    want(key);
  }
  for (const path of new Set(allChecks().flatMap((check) => check.missing))) {
    const key = nearestIn(index, path);
    if (!key) continue;
    index.missing.add(key);
    want(key);
  }
  return index;
}

export const allChecks = () => store.sheets.flatMap((sheet) => sheet.topics).flatMap((topic) => topic.checks);

/**
 * @param {string} path
 * @param {number} place
 * @param {NonNullable<Project["values"]>} values
 */
function itemLabel(path, place, values) {
  const isLift = path === `lifts[${place}]`;
  return isLift ? t("lift", { id: values[`${path}.id`]?.text ?? place + 1 }) : t("item", { number: place + 1 });
}

/**
 * @param {Index} index
 * @param {string} path
 * @returns {Key | undefined}
 */
function nearestIn(index, path) {
  const above = Math.max(path.lastIndexOf("."), path.lastIndexOf("["));
  return index.byPath.get(path) ?? (above > 0 ? nearestIn(index, path.slice(0, above)) : undefined);
}

/**
 * The key at a path or, if the form has none there, the nearest above it.
 * @param {string} path
 */
export const nearest = (path) => nearestIn(keys(), path);

/**
 * A key behind all those above it.
 * @param {Key | null} key
 * @returns {Key[]}
 */
export const lineage = (key) => (key ? [...lineage(key.parent), key] : []);

/**
 * A key's path in the engineer's words. The only lift of a project goes without saying.
 * @param {string} path
 * @param {boolean} [isLiftKnown]
 */
export function nameOf(path, isLiftKnown = false) {
  const line = lineage(nearest(path) ?? null);
  const isInLift = line[0]?.path === "lifts" && line.length > 2;
  const skipped = !isInLift ? 0 : line[0].children.length > 1 && !isLiftKnown ? 1 : 2;
  const labels = line.slice(skipped).map((key) => key.label);
  return labels.join(" › ") || path;
}

/** @param {Key} key */
export const isWritten = ({ written }) => written !== undefined && written.implied === undefined;

/**
 * The word that a choice has, written or by default.
 * @param {string} path
 */
export function wordAt(path) {
  const key = keys().byPath.get(path);
  return key?.written?.word ?? key?.field.default ?? undefined;
}
