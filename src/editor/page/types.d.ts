// What the server sends and takes. `src/editor/views/` makes each of these.

export interface Form {
  language: string;
  languages: string[];
  words: Record<string, string>;
  fields: Field[];
  largestFile: number;
}

export interface Content {
  kind: "number" | "string" | "text" | "flag" | "date" | "language" | "path" | "choice" | "group" | "list";
  default: string | null;
  unit?: string;
  range?: string | null;
  options?: Option[];
  /** The names in a catalogue, one of which may stand for the whole group. */
  names?: string[] | null;
  fields?: Field[];
  item?: Content;
}

export interface Field extends Content {
  key: string;
  label: string;
  help: string | null;
  isRequired: boolean;
  drive: string | null;
  country: string | null;
  mayBeNone: boolean;
}

export interface Option {
  word: string;
  label: string;
  help?: string | null;
}

/** What is written at a key. */
export interface Written {
  text?: string;
  word?: string;
  keys?: string[];
  count?: number;
  /** What a name from the catalogue gives a key that is not written itself. */
  implied?: string;
  from?: string;
  file?: string;
}

/** A key of this very project. */
export interface Key {
  field: Field;
  path: string;
  label: string;
  parent: Key | null;
  children: Key[];
  written: Written | undefined;
  /** Its place, if it is an item of a list. */
  index: number | null;
}

export interface Section {
  id: string;
  title: string;
  keys: Key[];
  /** The group that it lays out, and whose heading it takes. */
  group: Key | null;
}

export interface Chapter {
  title: string;
  lift: Key | null;
  sections: Section[];
}

export type State = Start | Dossier | Project;

export interface Start {
  mode: "start";
  version: number;
  folder: string;
  starters: Option[];
}

export interface Dossier {
  mode: "dossier";
  version: number;
  path: string;
  isValid: boolean;
  verdict: string | null;
  issue: Issue | null;
  signatures: Signature[];
  missingRoles: string[];
  compared: number | null;
  faults: string[];
  warnings: string[];
}

export interface Issue {
  number: string;
  title: string;
  revision: string;
  date: string;
  next: string;
  author: string | null;
}

export interface Signature {
  role: string | null;
  signer: string | null;
  issuer: string | null;
  time: string | null;
  hasTimestamp: boolean;
  isIntact: boolean;
  isOnlyTimestamp: boolean;
}

export interface Project {
  mode: "project";
  version: number;
  reloads: number;
  path: string;
  canUndo: boolean;
  canRedo: boolean;
  languages: string[];
  verdict: string;
  files: TextFile[];
  values: Record<string, Written> | null;
  problems: Problem[];
  results: Sheet[] | null;
}

export interface TextFile {
  path: string;
  text: string;
  isEdited: boolean;
  isInConflict: boolean;
}

export interface Problem {
  severity: "error" | "warning";
  message: string;
  hint: string | null;
  key: string | null;
  places: { file: string; line: number; column: number }[];
  isEnglish?: boolean;
}

export interface Sheet {
  title: string;
  topics: Topic[];
  conditions: Caveat[];
  notCovered: Caveat[];
}

export interface Topic {
  page: string;
  title: string;
  verdict: string;
  governing: number;
  checks: Check[];
}

export interface Check {
  id: string;
  name: string;
  verdict: string;
  value: string | null;
  limit: string | null;
  utilisation: number | null;
  share: string | null;
  missing: string[];
  remarks: string[];
}

export interface Caveat {
  subject: string | null;
  text: string;
  missing: string[];
}

export interface Line {
  name: string | null;
  formula: string | null;
  clause?: string | null;
  field?: string | null;
  remark?: string | null;
  operands: Line[];
}

export interface Remedy {
  edits: { change: Change; old: string | null; new: string }[];
  mends: { id: string; share: string | null }[];
  cautions: string[];
  verdict: string;
}

export interface Part {
  from: string;
  values: string[];
}

export interface Sharing {
  others: string[];
  file: string | null;
}

export type Scope = "here" | "everywhere";

export type Change =
  | { do: "set"; path: string; value: unknown }
  | { do: "remove"; path: string }
  | { do: "swap" | "copy"; path: string; index: number };

export interface Pages {
  id: string;
  images: string[];
  drawings: Option[];
}

/** The answer to each question. Any may hold `errors` instead. */
export interface Answers {
  form: Form;
  state: { state?: State };
  start: { state: State };
  revise: { state: State };
  change: { state: State; sharing: Sharing | null };
  rewrite: { state: State };
  undo: { state: State };
  redo: { state: State };
  save: { state: State; recode?: { file: string; encoding: string } };
  give_way: { state: State; copies: string[] };
  parts: { files: string[]; parts: Part[] };
  derivation: { derivation: Line; check?: Check };
  remedies: { remedies: Remedy[]; unmended: string[] };
  page: Pages;
  /** The PDF is in Base64. */
  build: { pdf: string; warnings: Problem[] };
}
