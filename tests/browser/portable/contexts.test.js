import { expect, test } from "vitest";
import { fullyDrawn } from "../support/calculator.js";
import {
  builtPage,
  expectAnswers,
  frameOf,
  pageOn,
  stopLongSolve,
  strictPolicy,
  textOf,
  Z,
} from "../support/embedding.js";
import { fileUrl, host, openPortablePage, site } from "../support/index.js";

const WORKER_REFUSED = [/worker-src/];
const withWorkers = site.add("/workers.html", builtPage, strictPolicy({ worker: "blob:" }));
const withoutWorkers = site.add("/no-workers.html", builtPage, strictPolicy());
const withoutWasm = site.add("/no-wasm.html", builtPage, strictPolicy({ script: "" }));
const subPath = site.add("/a%20course/week-3/", builtPage);
const sandboxed = pageOn(
  host,
  `<iframe sandbox="allow-scripts" src="${site.url()}" width="1000" height="800"></iframe>`,
);
const script = `<script src="${site.url("/fri-calculator.js")}"></script>`;
const element = pageOn(host, `${script}<fri-calculator></fri-calculator>`);
const elementUnderPolicy = pageOn(host, `${script}<fri-calculator></fri-calculator>`, {
  "content-security-policy": `default-src 'none'; img-src 'self'; script-src ${site.origin} 'wasm-unsafe-eval'; worker-src blob:`,
});

test.each([
  ["a file", fileUrl, "worker"],
  ["a sub-path", subPath, "worker"],
  ["a sandboxed frame", sandboxed, "worker"],
  ["a strict CSP", withWorkers, "worker"],
  ["a strict CSP without workers", withoutWorkers, "slices"],
  ["an element from another origin", element, "worker"],
  ["an element under the host's strict CSP", elementUnderPolicy, "worker"],
])("%s solves Example 1, and stops a long search", async (_, url, place) => {
  const page = await openPortablePage(url, { allowErrors: place === "slices" ? WORKER_REFUSED : [] });
  const view = url === sandboxed ? await frameOf(page) : page;
  await expectAnswers(view, Z[1]);
  await expect.poll(() => textOf(view, ".answer")).toMatch(/1\.0874/);
  expect(await stopLongSolve(view)).toBe(place);
});

test("no example, explanation or dialog breaks a strict CSP, or loses a style to it", async () => {
  const tour = async (url) => {
    const page = await openPortablePage(url);
    await expectAnswers(page, Z[1]);
    await fullyDrawn(page);
    return page.evaluate(async () => {
      const violations = [];
      const heights = [];
      document.addEventListener("securitypolicyviolation", (event) => violations.push(event.violatedDirective));
      const calculator = document.querySelector("fri-calculator");
      const all = (selector) => [...calculator.shadowRoot.querySelectorAll(selector)];
      const painted = () => new Promise((resume) => requestAnimationFrame(() => requestAnimationFrame(resume)));
      for (const id of ["2", "3", "small", "equations", "step1", "step2", "step3", "1"]) {
        await new Promise((resume) => {
          calculator.addEventListener("fri-solved", resume, { once: true });
          location.hash = `example=${id}`;
        });
        await painted();
        all(".step1 tbody td")[0].click();
        await painted();
        heights.push(all(".step").map((step) => step.offsetHeight));
      }
      for (const label of ["Share", "Embed"]) {
        all("button")
          .find((button) => button.textContent.trim() === label)
          .click();
        await painted();
      }
      return { violations, heights, dialogs: all("dialog").length };
    });
  };
  const { heights } = await tour("/");
  expect(await tour(withWorkers)).toEqual({ violations: [], heights, dialogs: 1 });
});

test("a CSP that forbids WebAssembly gets a plain message", async () => {
  const page = await openPortablePage(withoutWasm, { allowErrors: [/WebAssembly|wasm/i] });
  await expect.poll(() => textOf(page, "[role=alert]")).toMatch(/needs WebAssembly/);
  await expectAnswers(page, null);
});
