// How long the page is held up by a large input, and how soon it answers Stop.
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { writeProblem } from "../../dist/package/index.js";
import { findChromium } from "../../wasm/toolchain/needs.mjs";
import { inRoot } from "../../wasm/toolchain/shell.mjs";
import { launchChromium } from "../browser/support/browsers.js";
import { families } from "./families.mjs";
import { figure, printHeader, printRow, printVerdict } from "./report.mjs";

const MOST_MS = 100;

/** Runs in the page. */
function watchTasks() {
  window.longest = window.clipboardMs = 0;
  const { getData } = DataTransfer.prototype;
  DataTransfer.prototype.getData = function (type) {
    const start = performance.now();
    const text = getData.call(this, type);
    window.clipboardMs = Math.max(window.clipboardMs, performance.now() - start);
    return text;
  };
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) window.longest = Math.max(window.longest, duration);
  }).observe({ type: "longtask" });
}

/** Runs in the page, until the card no longer says that it is searching. @param {HTMLElement} stop */
async function timeStop(stop) {
  const title = stop.parentElement.querySelector("h2");
  const start = performance.now();
  stop.click();
  while (title.isConnected && title.textContent.startsWith("Searching")) await new Promise(requestAnimationFrame);
  return performance.now() - start;
}

/** @param {import("./builds.mjs").Build[]} builds */
export async function benchmarkPasting(builds) {
  const browser = await launchChromium(findChromium());
  const csv = writeProblem(families.average(1000, 101), "csv");
  const tall = JSON.stringify(families.tall(400, 101));
  /** @type {(text: string) => (page: import("playwright-core").Page) => Promise<number>} */
  const stopAt = (text) => async (page) => {
    await page.evaluate(
      (json) => Object.assign(document.querySelector("fri-calculator"), { problem: JSON.parse(json) }) && 0,
      tall,
    );
    await page.getByText(text).waitFor();
    return page.getByRole("button", { name: "Stop", exact: true }).evaluate(timeStop);
  };
  /** @type {(page: import("playwright-core").Page, give: () => Promise<unknown>) => Promise<number>} */
  const longestTask = async (page, give) => {
    await page.evaluate(watchTasks);
    await give();
    await page.getByText("Proven bound").waitFor();
    return page.evaluate("longest");
  };
  const path = inRoot("build/large.csv");
  writeFileSync(path, csv);
  /** @type {Record<string, (page: import("playwright-core").Page) => Promise<number>>} */
  const trials = {
    "Opening 1000×1000: the longest task": (page) =>
      longestTask(page, () => page.locator("input[type=file]").setInputFiles(path)),
    async "Pasting it: the longest task"(page) {
      await page.evaluate((text) => navigator.clipboard.writeText(text), csv);
      return longestTask(page, () => page.keyboard.press("Control+v"));
    },
    "Stop on 10,000×400, before the search": stopAt("Searching for"),
    "Stop on it, during the search": stopAt("Proven bound"),
  };
  printHeader("Milliseconds", ...builds.map(({ name }) => name));
  let worst = 0;
  for (const [label, trial] of Object.entries(trials)) {
    const [times, clipboard] = [[], []];
    for (const { folder } of builds) {
      const page = await browser.newPage({
        viewport: { width: 1280, height: 900 },
        permissions: ["clipboard-read", "clipboard-write"],
      });
      page.setDefaultTimeout(120_000);
      await page.goto(pathToFileURL(`${folder}/index.html`).href);
      await page.locator(".step5").waitFor();
      times.push(await trial(page));
      clipboard.push(await page.evaluate("window.clipboardMs"));
      await page.close();
    }
    printRow(label, ...times.map(figure));
    if (clipboard[0]) printRow("Of that, in the browser's getData", ...clipboard.map(figure));
    worst = Math.max(worst, times[0]);
  }
  await browser.close();
  printVerdict(`each within ${MOST_MS} ms`, `${figure(worst)} ms at the most`, worst <= MOST_MS);
}
