// All that the page shows: the server's last word, and where the engineer is looking.

/** @import { Answers, Form, Problem, Project, Sharing, Sheet, State } from "../types.js" */
/** @import { View } from "./dom.js" */

export const store = {
  /** @type {Form} */
  form: { language: "en", languages: [], words: {}, fields: [], largestFile: 0 },
  /** @type {State | null} */
  state: null,
  /** @type {Sheet[]} The results of the last version that could be read. */
  sheets: [],
  /** @type {string[]} Its languages. */
  languages: [],
  isCutOff: false,
  isBuilding: false,
  /** @type {Problem[]} What the making of the last dossier warned of. */
  warnings: [],
  /** @type {{ text: string, problems: Problem[] } | null} */
  notice: null,
  /** @type {(() => View) | null} */
  dialog: null,

  tab: "form",
  search: "",
  /** The path of the field in hand. */
  inHand: "",
  section: "",
  /** @type {Map<string, string>} What is being typed, by its field, until the server has it. */
  drafts: new Map(),
  /** @type {{ path: string, sharing: Sharing } | null} Typing that waits to be told who is meant. */
  held: null,
  /** @type {Set<string>} The groups and sections that show all their keys. */
  opened: new Set(),
  /** @type {Set<string>} The keys that stay in sight though they are empty. */
  kept: new Set(),
  /** The path of the file in the YAML tab. */
  file: "",

  list: "checks",
  /** @type {Set<string>} The topics that show all their checks. */
  topics: new Set(),
  pane: "page",
  isEnlarged: false,
  dossierLanguage: "",
  /** @type {string | null} A page that was chosen, in place of the field's. */
  page: null,
  /** @type {Answers["page"] | null} With the addresses of its images. */
  pages: null,
  /** @type {Problem[]} */
  pageProblems: [],
  check: "",
  /** @type {Answers["derivation"] | null} */
  derivation: null,
  /** @type {(Answers["remedies"] & { version: number }) | null} */
  remedies: null,
};

/** The open project. Only the workbench asks. */
export const project = () => /** @type {Project} */ (store.state);

export const dossierLanguage = () => store.dossierLanguage || store.languages[0] || store.form.language;

/** @type {(() => void)[]} */
const listeners = [];

/** @param {() => void} listener */
export const subscribe = (listener) => listeners.push(listener);

let isDrawing = false;

/**
 * Changes the store, and draws the page again.
 * @param {Partial<typeof store>} [changes]
 */
export function show(changes) {
  Object.assign(store, changes);
  // Removing an element that has the focus calls its handlers in the middle of drawing.
  if (isDrawing) return queueMicrotask(show);
  isDrawing = true;
  try {
    listeners.forEach((listener) => listener());
  } finally {
    isDrawing = false;
  }
}
