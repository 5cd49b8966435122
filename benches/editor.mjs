// Times edits of the two-lift example in the real page, and prints the medians in milliseconds as JSON.
// `speed.py` runs it.

import { example, launch, open } from "../tests/browser/editor.js";

const EDITS = 40;

/**
 * Runs in the page: from a keystroke's event until its results, and until its decoded page, are in the document.
 * @param {string} value
 * @returns {Promise<[number, number]>}
 */
async function edit(value) {
  const field = /** @type {HTMLInputElement} */ (document.activeElement);
  /** @type {typeof import("../src/editor/page/core/store.js")} */
  const { store, subscribe } = await import(new URL("core/store.js", location.href).href);
  // These listeners come after the one that draws.
  const changeOf = (/** @type {"sheets" | "pages"} */ part, before = store[part]) =>
    new Promise((resolve) => subscribe(() => store[part] !== before && resolve(performance.now() - start)));
  const shown = Promise.all([changeOf("sheets"), changeOf("pages")]);
  field.value = value;
  const start = performance.now();
  field.dispatchEvent(new Event("input"));
  return shown;
}

/** @param {number[]} times */
const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];

const browser = await launch();
const { page, field, close } = await open(browser, { "lift.yaml": example("hu-duplex") });
try {
  /** @type {Record<string, { verdict: number, page: number }>} */
  const medians = {};
  for (const [name, path] of Object.entries({ calculation: "lifts[0].car.mass", drawing: "lifts[0].shaft.headroom" })) {
    await field(path).focus();
    const [number, unit] = (await field(path).inputValue()).split(" ");
    await page.waitForTimeout(3000);
    const times = [];
    for (let count = 1; count <= EDITS; count += 1) {
      times.push(await page.evaluate(edit, `${Number(number) * (1 + count / 200)} ${unit}`));
      await page.waitForTimeout(200);
    }
    medians[name] = { verdict: median(times.map((time) => time[0])), page: median(times.map((time) => time[1])) };
  }
  console.log(JSON.stringify(medians));
} finally {
  await close();
  await browser.close();
}
