// The program named by LIFTDOSSIER, in a folder of its own, with its page open in Chromium.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { chromium } from "playwright-core";

export const PROGRAM = resolve(process.env.LIFTDOSSIER ?? "target/release/liftdossier");

/** @param {string} name */
export const example = (name) => readFileSync(new URL(`../../examples/${name}.yaml`, import.meta.url), "utf8");

export function launch() {
  const onPath = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium"));
  return chromium.launch({ executablePath: process.env.CHROMIUM ?? onPath.find(existsSync), args: ["--disable-quic"] });
}

/**
 * @param {import("playwright-core").Browser} browser
 * @param {Record<string, string | Buffer>} files The first is opened.
 * @param {string} [locale]
 */
export async function open(browser, files, locale = "en-GB") {
  const folder = mkdtempSync(join(tmpdir(), "liftdossier-"));
  /** @type {(name: string, content: string | Buffer) => void} */
  const write = (name, content) => writeFileSync(join(folder, name), content);
  Object.entries(files).forEach(([name, content]) => write(name, content));
  const options = ["edit", "--no-open", ...Object.keys(files).slice(0, 1)];
  const server = spawn(PROGRAM, options, { cwd: folder, stdio: ["ignore", "pipe", "inherit"] });
  const [address] = await once(createInterface(server.stdout), "line");

  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale });
  /** @type {string[]} Whatever the page has thrown, logged as an error, or asked of another origin. */
  const faults = [];
  page.on("pageerror", (error) => faults.push(String(error)));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on(
    "request",
    (request) => new URL(request.url()).origin !== new URL(address).origin && faults.push(request.url()),
  );
  await page.goto(address);
  await page.locator("header.bar").waitFor();

  return {
    page,
    folder,
    faults,
    write,
    read: (/** @type {string} */ name) => readFileSync(join(folder, name), "utf8"),
    field: (/** @type {string} */ path) => page.locator(`[name="${path}"]`),
    button: (/** @type {string} */ name) => page.getByRole("button", { name, exact: true }),
    verdict: (/** @type {string} */ word) => page.locator(`[role=status][data-verdict=${word}]`).waitFor(),
    async save() {
      await page.locator(".saved.edited").waitFor();
      await page.keyboard.press("Control+s");
      await page.locator(".saved:not(.edited)").waitFor();
    },
    async close() {
      await page.close();
      server.kill();
      await once(server, "exit");
      rmSync(folder, { recursive: true });
    },
  };
}
