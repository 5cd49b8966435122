// The real page, used as an engineer uses it.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { example, launch, open, PROGRAM } from "./editor.js";

const HYDRAULIC = { "lift.yaml": example("de-hydraulic") };
const LOAD = "lifts[0].rated_load";
const LOGO = "<svg xmlns='http://www.w3.org/2000/svg' width='90' height='30'><rect width='90' height='30'/></svg>";

const browser = await launch();
after(() => browser.close());

/**
 * @param {string} name
 * @param {Record<string, string>} files
 * @param {(editor: Awaited<ReturnType<typeof open>>) => Promise<void>} use
 * @param {string} [locale]
 */
function scenario(name, files, use, locale) {
  test(name, async (context) => {
    const editor = await open(browser, files, locale);
    context.after(editor.close);
    await use(editor);
    assert.deepEqual(editor.faults, []);
  });
}

scenario(
  "from a starter to a dossier and its next revision",
  {},
  async ({ page, field, button, verdict, save, read }) => {
    await page.getByText("Without a machine room").click();
    await field("country").selectOption("DE");
    await button("Create the project").click();
    await verdict("pass");
    await field("project.number").fill("P-4711");
    await field("lifts[0].car.rails.bracket_spacing").fill("4500");
    await verdict("fail");
    await button("Remedies").click();
    await page.locator(".derivation .formula").first().waitFor();
    await button("Apply").first().click();
    await verdict("pass");
    await save();
    assert.match(read("lift.yaml"), /number: P-4711 +# printed on every page/);

    const [download] = await Promise.all([page.waitForEvent("download"), button("Download dossier").click()]);
    assert.equal(download.suggestedFilename(), "lift-de.pdf");
    assert.equal(
      spawnSync(PROGRAM, ["extract", await download.path(), "--out", `${await download.path()}-sources`]).status,
      0,
    );

    const next = await open(browser, { "lift-de.pdf": readFileSync(await download.path()) });
    try {
      await next.page.getByText("P-4711").waitFor();
      await next.field("description").fill("Longer travel");
      await next.button("Start the revision").click();
      await next.verdict("pass");
      assert.equal(await next.field("revisions[1].letter").inputValue(), "B");
    } finally {
      await next.close();
    }
  },
);

scenario(
  "bad input is explained at its field, in the engineer's language",
  HYDRAULIC,
  async ({ page, field, button, verdict }) => {
    await field(LOAD).fill("630 mm");
    await verdict("invalid");
    assert.equal(await field(LOAD).getAttribute("aria-invalid"), "true");
    assert.match(await page.locator(`[data-path="${LOAD}"]`).innerText(), /Udźwig nominalny[^]*to długość.*to masa/);
    assert.ok(await button("Pobierz dokumentację").isDisabled());
    await page.keyboard.press("Control+z");
    await verdict("pass");
  },
  "pl-PL",
);

scenario("markup in a name stays text", HYDRAULIC, async ({ page, field, verdict, save, read }) => {
  const name = `<img src=x onerror="document.title='ran'"> #strong[x] & "y": z`;
  await field("project.signatories[0].name").fill(name);
  await save();
  await field("lifts[0].id").fill(name);
  await verdict("invalid");
  await page
    .getByRole("heading", { name: `Lift ${name}` })
    .first()
    .waitFor();
  await page.reload();
  assert.equal(await field("project.signatories[0].name").inputValue(), name);
  assert.equal(await field("lifts[0].id").inputValue(), name, "unsaved work survives a reload");
  assert.equal(await page.locator("img[src=x]").count(), 0);
  assert.ok(read("lift.yaml").includes(JSON.stringify(name)));
});

scenario(
  "an outside edit is taken in, and never overwritten",
  HYDRAULIC,
  async ({ page, field, button, save, read, write }) => {
    await field("project.number").fill("Mine");
    await page.locator(".saved.edited").waitFor();
    write("lift.yaml", `${read("lift.yaml")}# theirs\n`);
    await page.getByText("another program has been taken in").waitFor();
    await save();
    assert.match(read("lift.yaml"), /number: "?Mine[^]*# theirs\n$/);

    await field("project.number").fill("Mine again");
    await page.locator(".saved.edited").waitFor();
    const theirs = read("lift.yaml").replace("Mine", "Theirs");
    write("lift.yaml", theirs);
    await page.keyboard.press("Control+s");
    await page.getByText("so it was not saved").waitFor();
    await button("Load theirs, keep mine as a copy").click();
    await page.getByText("is kept as lift-mine.yaml").waitFor();
    assert.equal(await field("project.number").inputValue(), "Theirs");
    assert.equal(read("lift.yaml"), theirs);
    assert.match(read("lift-mine.yaml"), /Mine again/);
  },
);

scenario(
  "a shared value asks which is meant",
  { "lift.yaml": example("hu-duplex") },
  async ({ page, field, button }) => {
    const [first, second] = [0, 1].map((lift) => field(`lifts[${lift}].car.rails.bracket_spacing`));
    await second.fill("1900 mm");
    await button("Everywhere").click();
    await page.locator(".saved.edited").waitFor();
    assert.equal(await first.inputValue(), "1900 mm");

    await first.fill("1800 mm");
    await page.keyboard.press("Enter");
    await page.getByRole("dialog").getByRole("button", { name: "Only here" }).click();
    await page.locator(".sharing").waitFor({ state: "detached" });
    await page.reload();
    assert.deepEqual([await first.inputValue(), await second.inputValue()], ["1800 mm", "1900 mm"]);
  },
);

scenario("a missing key and the search lead to a field", HYDRAULIC, async ({ page, field, verdict }) => {
  const path = "lifts[0].car.guide_shoes.spacing";
  const value = await field(path).inputValue();
  await field(path).fill("");
  await verdict("incomplete");
  await field("project.number").focus();
  await page.getByRole("button", { name: "Guide shoes › Spacing" }).first().click();
  await page.keyboard.type(value);
  await verdict("pass");

  await page.keyboard.press("Control+k");
  await page.keyboard.type("accent");
  await page.keyboard.press("Enter");
  assert.equal(await page.locator(":focus").getAttribute("name"), "dossier.accent");
  await page.locator("#search").fill("undercut width drive");
  await page.getByText("No field fits").waitFor();
});

scenario(
  "lists, parts and files",
  { ...HYDRAULIC, "parts.yaml": "people:\n  checker: {role: data_checker, name: B. Specimen}\n" },
  async ({ page, field, button, verdict, save, read }) => {
    const people = page.locator(`[data-path="project.signatories"]`);
    const count = await people.locator(".item").count();
    /** @type {(name: string, place: number) => Promise<void>} */
    const press = (name, place) => people.locator(".item").nth(place).getByRole("button", { name }).click();
    await people.getByRole("button", { name: "Add", exact: true }).click();
    await verdict("invalid");
    await press("Take from the firm’s parts", count);
    await field("file").fill("parts.yaml");
    await button("Open").click();
    await page.getByRole("button", { name: "people/checker" }).click();
    await verdict("pass");
    await press("Move up", count);
    await page.locator(`[data-path="project.signatories[${count - 1}]"] .from`).waitFor();
    await press("Remove", count);
    await people.locator(".item").nth(count).waitFor({ state: "detached" });

    const chooser = page.locator(".dropzone input");
    await chooser.setInputFiles({ name: "Schéma.svg", mimeType: "image/svg+xml", buffer: Buffer.from(LOGO) });
    await field("annexes[0].file").waitFor();
    await page.locator("#search").fill("logo");
    const dataTransfer = await page.evaluateHandle((logo) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([logo], "logo.svg"));
      return transfer;
    }, LOGO);
    await field("dossier.logo").dispatchEvent("drop", { dataTransfer });
    await field(LOAD).waitFor();
    await save();
    await verdict("pass");
    assert.match(read("lift.yaml"), /from: parts.yaml#people\/checker[^]*file: annexes\/Schéma.svg/);
    assert.match(read("lift.yaml"), /logo: logo.svg/);
    assert.deepEqual([read("annexes/Schéma.svg"), read("logo.svg")], [LOGO, LOGO]);
  },
);

scenario("the YAML tab and the form are one text", HYDRAULIC, async ({ page, field, verdict }) => {
  await page.getByRole("tab", { name: "YAML" }).click();
  const text = page.getByRole("textbox", { name: "YAML" });
  await text.fill("lifts: [\n");
  await verdict("invalid");
  await text.fill(HYDRAULIC["lift.yaml"].replace(/rated_load: \d+/, "rated_load: 2000"));
  await verdict("fail");
  await page.getByRole("tab", { name: "Form" }).click();
  assert.equal(await field(LOAD).inputValue(), "2000 kg");
});
