// Works on a page or a frame, of Playwright or of Puppeteer. It polls, since a strict CSP forbids waitForFunction.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { inRoot } from "../../../wasm/toolchain/shell.mjs";
import { setProblem } from "./calculator.js";

export const builtPage = readFileSync(inRoot("dist/index.html"), "utf8");

/** Z* of the paper's examples. */
export const Z = { 1: "27184417/25000000", 2: "-35939/10000" };

/** At λ = ½, x₁ = 0.2 meets the one row, so Z* is a fifth of the first cost, up to a cost of 6. */
export const small = (cost = 2) => ({ lambda: 0.5, c: [cost, 3], D: [[0.8, 0.6]], b2: [0.5] });

/** Hitting 700 random triples with the fewest of 130 points: far too hard to prove while a test waits. */
export function hardProblem() {
  let seed = 1;
  const point = () => {
    seed = (seed * 48271) % 2147483647;
    return seed % 130;
  };
  const c = Array(130).fill(1);
  const D = Array.from({ length: 700 }, () => {
    const triple = [point(), point(), point()];
    return c.map((_, j) => Number(triple.includes(j)));
  });
  return { lambda: 1, c, D, b2: D.map(() => 1) };
}

/** For each calculator: Z*, "infeasible", or null while it has no result. */
export const answers = (view) =>
  view.evaluate(() =>
    [...document.querySelectorAll("fri-calculator")].map(
      ({ result }) => result?.objective?.exact ?? result?.status ?? null,
    ),
  );

export const expectAnswers = (view, ...expected) => expect.poll(() => answers(view)).toEqual(expected);

/** The text of what matches inside the first calculator. */
export const textOf = (view, selector) =>
  view.evaluate(
    (selector) =>
      [...(document.querySelector("fri-calculator")?.shadowRoot?.querySelectorAll(selector) ?? [])]
        .map((element) => element.textContent)
        .join(" "),
    selector,
  );

export async function frameOf(page, index = 0) {
  const frames = await page.$$("iframe");
  return frames[index].contentFrame();
}

/** Counts in `window.workerReports` the progress that workers report from now on. */
export const watchWorkers = (view) =>
  view.evaluate(() => {
    window.workerReports = 0;
    const count = ({ data }) => data.progress && window.workerReports++;
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message) {
      this.addEventListener("message", count);
      postMessage.call(this, message);
    };
  });

/** Starts a long search, waits for its progress and presses Stop. Says where it ran: "worker" or "slices". */
export async function stopLongSolve(view) {
  await watchWorkers(view);
  await setProblem(view, hardProblem());
  await expect.poll(() => textOf(view, ".status")).toMatch(/Best value so far/);
  await view.evaluate(() =>
    document.querySelector("fri-calculator").shadowRoot.querySelector(".status button").click(),
  );
  const result = () => view.evaluate(() => document.querySelector("fri-calculator").result ?? {});
  await expect.poll(async () => (await result()).status).toBe("stopped");
  const { bound, objective } = await result();
  expect(bound).toBeLessThan(objective.value);
  return (await view.evaluate(() => workerReports)) > 0 ? "worker" : "slices";
}

/** A header that allows the page's own script and style, by their hashes, and only what is named. */
export function strictPolicy({ script = "'wasm-unsafe-eval'", worker = "'none'" } = {}) {
  const hash = (tag) => {
    const text = new RegExp(`<${tag}>([^]*?)</${tag}>`).exec(builtPage)[1];
    return `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
  };
  const policy = `default-src 'none'; script-src ${hash("script")} ${script}; style-src ${hash("style")}; img-src data:`;
  return { "content-security-policy": `${policy}; worker-src ${worker}` };
}

let pages = 0;

/** Serves a page with this body, and returns its URL. */
export const pageOn = (server, body, headers) =>
  server.add(
    `/course-${++pages}.html`,
    `<!doctype html><html lang="en"><meta charset="utf-8"><title>Course</title>${body}`,
    headers,
  );
