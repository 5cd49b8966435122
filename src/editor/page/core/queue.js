// Whatever changes the project takes its turn, so that each change meets the version it was meant for.

/** @import { State } from "../types.js" */
import { ask, notify, Refusal, report } from "./api.js";
import { show, store } from "./store.js";
import { t } from "./words.js";

let last = Promise.resolve();
let waiting = 0;
/** Goes up when something other than this page has changed the project. */
let era = 0;

export const isIdle = () => waiting === 0;

/** @param {() => Promise<unknown>} task */
export function inTurn(task) {
  const meantFor = era;
  waiting += 1;
  const run = async () => {
    try {
      if (meantFor !== era) throw Refusal.saying(t("overtaken"));
      await task();
    } catch (error) {
      forgetTyping();
      report(error);
    } finally {
      waiting -= 1;
    }
  };
  last = last.then(run).catch(reportError);
  return last;
}

export function forgetTyping() {
  store.drafts.clear();
  store.held = null;
}

/**
 * Takes the server's word for what is open.
 * @param {State} state
 * @param {boolean} [isForeign] Whether the change was not this page's.
 */
export function accept(state, isForeign = false) {
  const before = store.state;
  const isReloaded = before?.mode === "project" && state.mode === "project" && before.reloads !== state.reloads;
  if (isForeign || isReloaded) {
    era += 1;
    forgetTyping();
  }
  const worked = state.mode === "project" && state.results && { sheets: state.results, languages: state.languages };
  show({ state, ...worked });
  if (isReloaded) notify(t("reloaded"));
}

/** Asks whether another program, or another tab, has changed the project. */
export function catchUp() {
  if (!isIdle() || document.hidden) return;
  inTurn(async () => {
    const { state } = await ask("state");
    if (state) accept(state, true);
  });
}
