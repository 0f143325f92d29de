// How long the built page takes from an edit to the repainted steps, and how it copes with 1000×1000.
import { pathToFileURL } from "node:url";
import { findChromium } from "../../wasm/toolchain/needs.mjs";
import { launchChromium } from "../browser/support/browsers.js";
import { families } from "./families.mjs";
import { figure, printHeader, printRow, printVerdict } from "./report.mjs";
import { median } from "./statistics.mjs";

const FRAME_MS = 16.7;
const [TURNS, FRAMES_IN_TURN] = [6, 10];

/**
 * Runs in the page. Each action is taken at the start of a frame, and timed until that frame has been painted.
 * @param {{ selector: string, values: (string | number)[], solves: boolean }} plan
 * @returns {Promise<number[]>}
 */
async function timeFrames({ selector, values, solves }) {
  const element = document.querySelector("fri-calculator");
  const target = element.shadowRoot.querySelector(selector);
  const times = [];
  for (const value of values) {
    // At a typist's pace, so that what is out of sight has caught up with the edit before.
    await new Promise((resume) => setTimeout(resume, solves ? 150 : 30));
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    if (typeof value === "number") {
      target.scrollTo(value, value);
      target.dispatchEvent(new Event("scroll"));
    } else {
      target.value = value;
      target.dispatchEvent(new Event("input", { bubbles: true }));
    }
    const { port1, port2 } = new MessageChannel();
    await new Promise((resume) => {
      port1.onmessage = resume;
      port2.postMessage(0);
    });
    times.push(performance.now() - start);
    if (solves && !element.result) throw new Error("The frame was painted without the solution.");
  }
  return times;
}

/** Runs in the page. @param {string} json */
async function solveInPage(json) {
  const element = document.querySelector("fri-calculator");
  element.problem = JSON.parse(json);
  await new Promise((resume) => element.addEventListener("fri-solved", resume, { once: true }));
}

/**
 * Prints a row, and returns the first page's median. The pages take turns, so that all meet the same noise.
 * @param {import("playwright-core").Page[]} pages
 * @param {{ label: string, inView: string, selector: string, value: (k: number) => string | number }} action
 * @param {boolean} solves Whether each frame must have the new solution.
 */
async function timeAction(pages, { label, inView, selector, value }, solves) {
  const times = pages.map(() => []);
  for (const page of pages) await page.locator(inView).evaluate((part) => part.scrollIntoView());
  for (let turn = 0; turn < TURNS; turn++) {
    const values = Array.from({ length: FRAMES_IN_TURN }, (_, k) => value(turn * FRAMES_IN_TURN + k));
    for (const [k, page] of pages.entries()) {
      times[k].push(...(await page.evaluate(timeFrames, { selector, values, solves })));
      await page.locator("[inert]").first().waitFor({ state: "detached" });
    }
  }
  const ninthDecile = (each) => each.toSorted((a, b) => a - b)[Math.ceil(0.9 * each.length) - 1];
  printRow(label, ...times.map((each) => `${figure(median(each))} (${figure(ninthDecile(each))})`));
  return median(times[0]);
}

const CELL = { inView: ".editor", selector: 'fri-grid[name="D"] input', value: (k) => (0.5 + k / 200).toFixed(3) };
const LAMBDA = { selector: ".slider input", value: (k) => (0.3 + k / 300).toFixed(3) };
const scrolling = (table) => ({ selector: `${table} .scroller`, value: (k) => 40 * k });

const ON_SMALL = [
  { label: "10×10: edit a cell", ...CELL, inView: "h1" },
  { label: "10×10: change λ", inView: ".lambda", ...LAMBDA },
  { label: "10×10: change λ, with Steps 3 and 4 filling the window", inView: ".step3", ...LAMBDA },
];
const ON_LARGE = [
  { label: "1000×1000: scroll a grid", inView: ".editor", ...scrolling('fri-grid[name="D"]') },
  { label: "1000×1000: type in a cell", ...CELL },
  { label: "1000×1000: scroll a table of bounds", inView: ".step4", ...scrolling('[data-table="lower-bounds"]') },
];

/** @param {import("./builds.mjs").Build[]} builds */
export async function benchmarkEditing(builds) {
  const browser = await launchChromium(findChromium());
  const pages = await Promise.all(builds.map(() => browser.newPage({ viewport: { width: 1280, height: 900 } })));
  for (const [k, { folder }] of builds.entries()) await pages[k].goto(pathToFileURL(`${folder}/index.html`).href);
  /** @param {object} problem */
  const load = async (problem) => {
    for (const page of pages) await page.evaluate(solveInPage, JSON.stringify(problem));
  };

  printHeader("Median (90th percentile), ms", ...builds.map(({ name }) => name));
  await load(families.average(10, 1));
  let slowest = 0;
  for (const action of ON_SMALL) slowest = Math.max(slowest, await timeAction(pages, action, true));
  await load({ ...families.average(1000, 1), sense: "max" });
  for (const action of ON_LARGE) await timeAction(pages, action, false);
  await browser.close();
  printVerdict(`an edit of 10×10 repainted within ${FRAME_MS} ms`, `${figure(slowest)} ms`, slowest < FRAME_MS);
}
