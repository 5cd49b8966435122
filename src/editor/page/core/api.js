// Asking the server.

/** @import { Answers, Problem } from "../types.js" */
import { show, store } from "./store.js";
import { t } from "./words.js";

/** What the server would not do, and why. */
export class Refusal extends Error {
  /** @param {Problem[]} problems */
  constructor(problems) {
    super(problems[0]?.message);
    this.problems = problems;
  }

  /** @param {string} message */
  static saying(message) {
    return new Refusal([{ severity: "error", message, hint: null, key: null, places: [] }]);
  }
}

/** @param {object} question */
const call = (question) =>
  JSON.stringify({ language: store.form.language, version: store.state?.version, ...question });

/**
 * @param {string} path
 * @param {RequestInit} request
 */
async function post(path, request) {
  const response = await fetch(path, { method: "POST", ...request }).catch(() => null);
  const isCutOff = !response || response.status === 403;
  if (isCutOff !== store.isCutOff) show({ isCutOff });
  if (isCutOff) throw new Refusal([]);
  if (!response.ok) throw Refusal.saying(t(response.status === 413 ? "too-large" : "fault"));
  const answer = await response.json();
  if (answer.errors) throw new Refusal(answer.errors);
  return answer;
}

/**
 * @template {keyof Answers} Question
 * @param {Question} question
 * @param {object} [details]
 * @returns {Promise<Answers[Question]>}
 */
export const ask = (question, details) => post("api", { body: call({ ask: question, ...details }) });

/**
 * Stores a file beside the project, and gives the path by which the project can name it.
 * @param {File} file
 * @param {boolean} isAnnex
 * @returns {Promise<string>}
 */
export async function upload(file, isAnnex) {
  if (file.size > store.form.largestFile) throw Refusal.saying(t("too-large"));
  // A header holds only ASCII.
  const escape = (/** @type {string} */ c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const header = call({ ask: "upload", name: file.name, is_annex: isAnnex }).replace(/[^ -~]/g, escape);
  return (await post("upload", { body: file, headers: { "x-call": header } })).path;
}

/** @param {unknown} error */
export function report(error) {
  if (!(error instanceof Refusal)) throw error;
  if (error.problems.length) show({ notice: { text: "", problems: error.problems } });
}

const NOTICE_MS = 5000;

/** @param {string} text */
export function notify(text) {
  const notice = { text, problems: [] };
  show({ notice });
  setTimeout(() => store.notice === notice && show({ notice: null }), NOTICE_MS);
}
