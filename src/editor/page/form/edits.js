// Sending changes, and asking who is meant where a value is shared.

/** @import { Change, Scope, Sharing } from "../types.js" */
import { ask } from "../core/api.js";
import { question } from "../core/dialog.js";
import { h } from "../core/dom.js";
import { accept, forgetTyping, inTurn } from "../core/queue.js";
import { show, store } from "../core/store.js";
import { t } from "../core/words.js";
import { nameOf } from "./keys.js";

const OTHERS_NAMED = 4;

/**
 * The typing in one field, which is one step to undo.
 * @type {{ path: string, id: string, scope: Scope | null, change: Change } | null}
 */
let run = null;

/**
 * @param {string} path
 * @param {string} text As it stands in the field.
 * @param {Change} change
 */
export function type(path, text, change) {
  if (run?.path !== path) run = { path, id: crypto.randomUUID(), scope: null, change };
  const own = Object.assign(run, { change });
  store.drafts.set(path, text);
  inTurn(async () => {
    // A later keystroke has made this one needless.
    if (own.change === change) await send(own);
  });
}

/** @param {NonNullable<typeof run>} own */
async function send({ path, id, scope, change }) {
  const { state, sharing } = await ask("change", { changes: [change], scope, run: id });
  store.held = sharing && { path, sharing };
  accept(state);
}

/**
 * Answers the question beside the field in hand.
 * @param {Scope} scope
 */
export function decide(scope) {
  const own = run && Object.assign(run, { scope });
  if (own) inTurn(() => send(own));
}

/** Ends the typing in a field. If it still waits to be told who is meant, that is asked now. */
export function settle() {
  const own = run;
  run = null;
  if (!own) return;
  inTurn(async () => {
    if (store.held?.path === own.path) {
      own.scope = await askWho(store.held.sharing);
      if (own.scope) await send(own);
      store.held = null;
    }
    if (run?.path !== own.path) store.drafts.delete(own.path);
    show();
  });
}

/**
 * Makes some changes as one step.
 * @param {Change[]} changes
 * @param {Scope} [scope]
 */
export function change(changes, scope) {
  settle();
  return inTurn(async () => {
    let answer = await ask("change", { changes, scope });
    const chosen = answer.sharing && (await askWho(answer.sharing));
    if (chosen) answer = await ask("change", { changes, scope: chosen });
    forgetTyping();
    accept(answer.state);
  });
}

/** @returns {[string, Scope][]} */
export const scopes = () => [
  [t("only-here"), "here"],
  [t("everywhere"), "everywhere"],
];

/** @param {Sharing} sharing */
export function whoShares({ others, file }) {
  const names = others.slice(0, OTHERS_NAMED).map((path) => nameOf(path));
  if (others.length > OTHERS_NAMED) names.push(t("more", { count: others.length - OTHERS_NAMED }));
  const items = names.map((name) => h("li", {}, name));
  return [
    file && h("p", {}, t("shared-in-file", { file })),
    items.length > 0 && h("p", {}, t("shared-with")),
    items.length > 0 && h("ul", {}, items),
  ];
}

/** @param {Sharing} sharing */
const askWho = (sharing) => question(t("shared-title"), () => whoShares(sharing), scopes());
