import { expect, test } from "vitest";
import { builtPage, expectAnswers, frameOf, pageOn, small, textOf } from "./support/embedding.js";
import { openPage, site } from "./support/index.js";

/** Runs in the page. With no frames and no timers, the page stays as it is for its first paint. */
function stopTime() {
  const start = setTimeout;
  window.requestAnimationFrame = window.setTimeout = () => 0;
  window.answered = new Promise((resolve) => addEventListener("fri-solved", () => start(resolve, 50)));
}

test("the first answer is drawn before any code of the steps, the readers or the other screens has run", async () => {
  const before = async (page) => {
    await page.addInitScript(stopTime);
    await page.coverage.startJSCoverage();
  };
  const page = await openPage("/", { before });
  await page.evaluate("answered");
  expect(await page.locator(".answer").textContent()).toContain("1.0874");

  const scripts = await page.coverage.stopJSCoverage();
  const { source, functions } = scripts.find((script) => script.source.length > builtPage.length / 2);
  const ranges = functions.map(({ ranges: [whole] }) => whole);
  /** Of the innermost function that holds a text, among those that the engine has seen. */
  const hasRun = (text) => {
    const at = source.indexOf(text);
    expect(at, text).toBeGreaterThan(0);
    return ranges.findLast(({ startOffset, endOffset }) => startOffset <= at && at < endOffset).count > 0;
  };
  expect(["fri-toolbar`,", "Optimal solution"].filter(hasRun)).toHaveLength(2);
  const elements = ["region", "sweep-plot", "practice", "homework", "teach", "presenter", "touch-keys"];
  const others = ["macintosh", "imsmanifest", "\\\\documentclass", "Write the solution set", "so the easiest point"];
  const [inFflate, inExample2] = ["invalid distance", "-1.2251 -2.3688"];
  expect([...elements.map((name) => `\`fri-${name}\`,`), ...others, inFflate, inExample2].filter(hasRun)).toEqual([]);
});

test("the page around a frame can set its problem once it has loaded, while the core is still compiling", async () => {
  const before = (page) =>
    page.addInitScript(() => {
      const released = new Promise((resolve) => addEventListener("message", resolve));
      for (const name of ["compile", "instantiate"]) {
        const original = WebAssembly[name];
        WebAssembly[name] = (...given) => released.then(() => original(...given));
      }
    });
  const onload = `this.contentDocument.querySelector("fri-calculator").problem = ${JSON.stringify(small(3))}`;
  const page = await openPage(pageOn(site, `<iframe src="/" onload='${onload}'></iframe>`), { before });
  const frame = await frameOf(page);
  expect(await frame.locator("main").innerText()).toMatch(/^Loading/);
  expect(await textOf(frame, "*")).toBe("");

  await frame.evaluate(() => postMessage("compile"));
  await expectAnswers(frame, "3/5");
  expect(await frame.locator("main > p").count()).toBe(0);
});

test.each(["", "example=2", "exercise=1"])(
  "printed as soon as it is solved, #%s has the whole handout",
  async (link) => {
    const printWhenSolved = () =>
      addEventListener("fri-solved", ({ target }) => {
        dispatchEvent(new Event("beforeprint"));
        window.headings = target.shadowRoot.querySelectorAll(".handout h2").length;
      });
    const page = await openPage(`/#${link}`, { before: (page) => page.addInitScript(printWhenSolved) });
    await expect.poll(() => page.evaluate("window.headings")).toBe(7);
  },
);
