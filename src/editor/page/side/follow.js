// Keeps the page, the derivation and the remedies up with the project, without holding up an edit.

import { ask, Refusal } from "../core/api.js";
import { dossierLanguage, project, show, store } from "../core/store.js";
import { checkInHand } from "./derivation.js";

/**
 * Loads again whenever what is wanted has changed, but never twice at once.
 * @param {() => unknown[] | false} wanted False while nothing is.
 * @param {() => Promise<void>} load
 */
function follower(wanted, load) {
  let [loaded, isLoading] = ["", false];
  return async function follow() {
    const isWorked = store.state?.mode === "project" && store.state.results !== null;
    const details = isWorked && wanted();
    const stamp = details && JSON.stringify([project().version, store.form.language, details]);
    if (isLoading || !stamp || stamp === loaded) return;
    [loaded, isLoading] = [stamp, true];
    try {
      await load();
    } catch (error) {
      // An edit has overtaken the question, and its own errors are shown.
      if (!(error instanceof Refusal)) throw error;
    } finally {
      isLoading = false;
    }
    show();
  };
}

/**
 * As an image, an SVG can run no script and load nothing.
 * @param {string} svg
 */
const picture = (svg) => URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));

async function loadPages() {
  try {
    const pages = await ask("page", { dossier_language: dossierLanguage(), field: store.inHand, page: store.page });
    const [images, earlier] = [pages.images.map(picture), store.pages?.images];
    // The earlier page stays until this one is ready; those below it load when they come into sight.
    if (images.length)
      await Object.assign(new Image(), { src: images[0] })
        .decode()
        .catch(() => {});
    show({ pages: { ...pages, images }, pageProblems: [] });
    earlier?.forEach((address) => URL.revokeObjectURL(address));
  } catch (error) {
    if (error instanceof Refusal && project().results) store.pageProblems = error.problems;
    throw error;
  }
}

async function loadDerivation() {
  store.derivation = await ask("derivation", { id: store.check });
}

async function loadRemedies() {
  const { version } = project();
  store.remedies = { ...(await ask("remedies")), version };
}

export const followers = [
  follower(() => store.pane === "page" && [dossierLanguage(), store.page ?? store.inHand], loadPages),
  follower(() => store.pane === "derivation" && checkInHand() !== undefined && [store.check], loadDerivation),
  follower(() => store.pane === "derivation" && checkInHand()?.verdict === "fail" && [], loadRemedies),
];
