import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { inRoot } from "../../wasm/toolchain/shell.mjs";
import { pairs } from "../api/problems.js";
import { CLIPBOARD, clipboardText, setProblem } from "./support/calculator.js";
import { heard, LISTENER, SCRIPT, TABLE, tag } from "./support/element-host.js";
import { answers, expectAnswers, hardProblem, pageOn, small, textOf, watchWorkers, Z } from "./support/embedding.js";
import { host, openPage, site } from "./support/index.js";

const openHost = (body, options) => openPage(pageOn(host, LISTENER + SCRIPT + body), options);
const setAttribute = (page, name, value) =>
  page.evaluate(
    ([name, value]) => {
      const element = document.querySelector("fri-calculator");
      value === null ? element.removeAttribute(name) : element.setAttribute(name, value);
    },
    [name, value],
  );

test("src reads a workbook, and an element with no problem shows Example 1", async () => {
  const file = (name) => readFileSync(inRoot("tests/api/fixtures/inputs/problems", name));
  const sources = ["table.xlsx", "plain.json"].map((name) => tag(`src="${host.add(`/${name}`, file(name))}"`));
  const page = await openHost(sources.join("") + tag());
  await expect.poll(() => answers(page)).not.toContain(null);
  const [workbook, json, bare] = await answers(page);
  expect([workbook, bare]).toEqual([json, Z[1]]);
});

test("while its file is on the way it shows no problem, and a later one wins", async () => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const before = (page) => page.route("**/slow.csv", (route) => held.then(() => route.fulfill({ body: TABLE })));
  const page = await openHost(tag('src="slow.csv"') + tag('src="slow.csv"') + tag('example="2"'), { before });
  await expectAnswers(page, null, null, Z[2]);
  expect(await textOf(page, ".calculator")).toBe("Loading…");
  expect(await page.evaluate(() => document.querySelector("fri-calculator").problem)).toBeUndefined();
  await setProblem(page, small(1));
  release();
  await expectAnswers(page, "1/5", "2/5", Z[2]);
  expect(await heard(page)).not.toContain(Z[1]);
});

test.each([
  ["a missing file", tag('src="missing.csv"'), /missing\.csv: The server answered 404/],
  ["a file on a site that does not allow it", tag(`src="${site.add("/closed.csv", TABLE)}"`), /CORS/],
  ["an unknown example", tag('example="9"'), /no example “9”/],
  ["damaged text", tag("", TABLE.replace("0.6", "six")), /six/],
  ["text that Markdown has cut", `<p>${tag("", TABLE.replace("lambda", "</p><p>lambda"))}</p>`, /in a div/],
  [
    "a script that Markdown has moved",
    `<p>${tag("", `</p><script type="text/plain">${TABLE}</script><p>`)}</p>`,
    /in a div/,
  ],
  ["text that HTML has eaten", tag("", `${TABLE}\n0<x and x>0`), /became the HTML element “x”/],
  [
    "a bad property set early",
    `<template>${tag()}</template><script>
    const early = document.querySelector("template").content.firstChild;
    early.problem = { c: [] };
    document.body.append(early);</script>`.replace("<template>", "<body><template>"),
    /at least one variable/,
  ],
])("%s is reported in place of a problem", async (_, body, message) => {
  const page = await openHost(body, { allowErrors: [/404|CORS|ERR_FAILED/] });
  await expect.poll(() => textOf(page, "[role=alert]")).toMatch(message);
  expect(await heard(page)).toEqual(["ProblemError"]);
  expect(await page.locator("fri-app").count()).toBe(0);
  await setProblem(page, small());
  await expectAnswers(page, "2/5");
});

test("a bad problem never leaves the last answer standing", async () => {
  const page = await openHost(tag());
  const attempt = (problem) =>
    page.evaluate((problem) => {
      const element = document.querySelector("fri-calculator");
      try {
        element.problem = problem;
        return { result: element.result };
      } catch ({ name, field }) {
        return { name, field, result: element.result };
      }
    }, problem);
  for (const [change, outcome, marked] of [
    [{ D: [[1]] }, { name: "ProblemError", field: "D" }],
    [{ operator: "sum" }, { name: "ProblemError", field: "operator" }],
    [{ b2: [2] }, {}, "b2, row 1"],
    [{ c: [null, 1] }, {}, "c, column 1"],
    [{ lambda: undefined }, {}, "λ"],
  ]) {
    await setProblem(page, small());
    await expectAnswers(page, "2/5");
    expect(await attempt({ ...small(), ...change })).toEqual(outcome);
    if (marked) await page.locator(`[aria-invalid=true][aria-label="${marked}"]`).waitFor();
    await expectAnswers(page, null);
  }
});

test("attributes and text are live", async () => {
  const page = await openHost(tag("", TABLE));
  await expectAnswers(page, "2/5");
  await page.evaluate(
    (text) => (document.querySelector("fri-calculator").textContent = text),
    "min,1,3\n,0.8,0.6,>=,0.5",
  );
  await expectAnswers(page, "1/5");
  expect(await textOf(page, ".notice")).toMatch(/gives no λ/);
  await setAttribute(page, "lambda", "1");
  await expectAnswers(page, "1/2");
  await setAttribute(page, "lambda", null);
  await setAttribute(page, "example", "2");
  await expectAnswers(page, Z[2]);
  await setAttribute(page, "panels", "answer");
  await expect.poll(() => page.locator(".step").count()).toBe(0);
  await setAttribute(page, "panels", null);
  await expect.poll(() => page.locator(".step").count()).toBe(5);
});

test("typing reaches one element only, and leaves the host's address, focus, keys and storage alone", async () => {
  const keys = '<input autofocus id="own"><script>const keys = []; onkeydown = ({ key }) => keys.push(key);</script>';
  const page = await openHost(keys + tag("", TABLE) + tag("", TABLE));
  await expectAnswers(page, "2/5", "2/5");
  const untouched = () => page.evaluate(() => [location.hash, localStorage.length + sessionStorage.length, scrollY]);
  expect(await page.evaluate(() => document.activeElement.id)).toBe("own");
  await page.getByLabel("c, column 1").first().selectText();
  await page.keyboard.type("1/3");
  await expectAnswers(page, "1/15", "2/5");
  await page.locator("#own").press("Control+z");
  expect(await page.evaluate(() => keys)).toEqual(["Control", "z"]);
  await page.evaluate(() => dispatchEvent(new Event("pagehide")));
  expect(await untouched()).toEqual(["", 0, 0]);
});

test("host styles do not reach in, ours do not leak out, and custom properties theme it", async () => {
  const look = async (style) => {
    const page = await openHost(
      `<style>${style}</style><div><p>Host</p>${tag()}</div><style>div { display: block; width: 700px }</style>`,
    );
    await expectAnswers(page, Z[1]);
    await page.locator(".step5").waitFor();
    await page.evaluate(() => document.fonts.ready);
    return page.locator(".calculator").evaluate((inside) => {
      const { color, font, direction, letterSpacing, textAlign } = getComputedStyle(inside.querySelector(".step p"));
      return {
        inside: { color, font, direction, letterSpacing, textAlign, size: [inside.offsetWidth, inside.offsetHeight] },
        accent: getComputedStyle(inside.querySelector("button.quiet")).color,
        hostMargin: getComputedStyle(document.querySelector("p")).marginTop,
      };
    });
  };
  const plain = await look("");
  expect(plain.inside.size[0]).toBe(700);
  expect(plain.hostMargin).toBe("16px");
  const hostile =
    await look(`html { font-size: 4px; direction: rtl; --text: red; --accent: red; --fri-accent: rgb(1, 99, 3) }
    fri-calculator { all: unset }
    * { color: red !important; font: italic 3em/4 cursive; letter-spacing: 5px; text-align: right; white-space: nowrap }
    table, input, button { display: none !important }`);
  expect(hostile.inside).toEqual(plain.inside);
  expect(hostile.accent).toBe("rgb(1, 99, 3)");
});

test("it fits a narrow column or a flex row of a wide page", async () => {
  const page = await openHost(
    `<div style="width:340px">${tag()}</div><div style="display:flex;width:900px">${tag()}${tag()}</div>`,
  );
  await expectAnswers(page, Z[1], Z[1], Z[1]);
  const widths = await page.locator(".calculator").evaluateAll((all) => all.map(({ scrollWidth }) => scrollWidth));
  expect(widths).toEqual([340, 450, 450]);
});

test("removing it ends its worker, and it works again when put back", async () => {
  const page = await openHost(tag());
  await expectAnswers(page, Z[1]);
  await watchWorkers(page);
  await setProblem(page, hardProblem());
  await expect.poll(() => page.evaluate(() => workerReports)).toBeGreaterThan(0);
  const element = await page.$("fri-calculator");
  await element.evaluate((element) => element.remove());
  await expect.poll(() => page.workers().length).toBe(0);
  await element.evaluate((element) => document.body.append(element));
  await page.getByRole("button", { name: "Stop" }).click();
  await expect.poll(() => element.evaluate(({ result }) => result?.status)).toBe("stopped");
});

test("a solved element that is moved still turns its pages", async () => {
  const page = await openHost(tag());
  await setProblem(page, { lambda: 1, c: Array(16).fill(1), D: pairs(8).D, b2: Array(8).fill(1) });
  await expectAnswers(page, "8");
  await page.evaluate(() => document.body.append(document.querySelector("fri-calculator")));
  await page.getByRole("button", { name: /^Next \d/ }).click();
  await expect
    .poll(() => page.getByRole("button", { name: /^Previous \d/ }).getAttribute("aria-disabled"))
    .toBe("false");
});

test("it offers a link only where it is told of a page to link to, and survives a second script", async () => {
  const page = await openHost(SCRIPT + tag(), CLIPBOARD);
  await page.getByRole("button", { name: "Share" }).click();
  expect(await page.getByRole("button", { name: "Copy link" }).count()).toBe(0);
  await setAttribute(page, "page", "calculator/#old");
  await page.getByRole("button", { name: "Copy link" }).click();
  await expect.poll(() => clipboardText(page)).toContain(host.url("/calculator/#problem=1."));
});
