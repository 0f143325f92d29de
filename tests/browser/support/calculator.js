// Handles on the calculator's page, by what a reader sees on it.
import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { openPage } from "./index.js";

export const PHONE = { viewport: { width: 375, height: 667 } };
export const TOUCH_PHONE = { ...PHONE, hasTouch: true, isMobile: true };

/** The answer comes first, the steps a frame later, and the code of the other screens last. */
export const fullyDrawn = (view) => view.evaluate(() => customElements.whenDefined("fri-touch-keys").then(() => {}));

export async function openCalculator(path = "/", options = {}) {
  const page = await openPage(path, options);
  await page.locator(".answer, .reveal").first().waitFor();
  await fullyDrawn(page);
  return page;
}

export const cell = (page, label) => page.getByLabel(label, { exact: true });
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const resultCell = (page, table, row, column) =>
  page.locator(`[data-table="${table}"] [data-at="${row},${column}"]`);

export const property = (page, name) => page.evaluate((key) => document.querySelector("fri-calculator")[key], name);
export const pose = (page, name, posed) =>
  page.evaluate(
    ([key, json]) => Object.assign(document.querySelector("fri-calculator"), { [key]: JSON.parse(json) }) && 0,
    [name, JSON.stringify(posed)],
  );
export const problemOf = (page) => property(page, "problem");
export const setProblem = (page, problem) => pose(page, "problem", problem);

export const nextFrame = (page) => page.evaluate(() => new Promise(requestAnimationFrame));

export const pageWidth = (view) => view.evaluate(() => document.documentElement.scrollWidth);
export const usedInputs = (page) =>
  page.locator("input.used").evaluateAll((inputs) => inputs.map((input) => input.ariaLabel));

/** The file that a click on a control saves. */
export async function downloadedBy(control) {
  const [file] = await Promise.all([control.page().waitForEvent("download"), control.click()]);
  const bytes = readFileSync(await file.path());
  return { name: file.suggestedFilename(), bytes, text: String(bytes) };
}

export const focusedLabel = (page) =>
  page.evaluate(() => document.querySelector("fri-calculator").shadowRoot.activeElement?.getAttribute("aria-label"));

export const eventually = (read) => expect.poll(read, { timeout: 45_000 });

/** The exact objective, or the step at which the problem stops. */
export const outcome = (page) =>
  eventually(() =>
    page.evaluate(() => {
      const { result } = document.querySelector("fri-calculator");
      return result?.objective?.exact ?? result?.step;
    }),
  );

export const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };
export const clipboardText = (page) => page.evaluate(() => navigator.clipboard.readText());

export async function paste(page, text) {
  await page.evaluate((content) => navigator.clipboard.writeText(content), text);
  await page.keyboard.press("Control+v");
}
