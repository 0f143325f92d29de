import { expect, test } from "vitest";
import { parseProblem } from "../../dist/package/index.js";
import { searchProblem } from "../api/problems.js";
import {
  button,
  CLIPBOARD,
  cell,
  clipboardText,
  downloadedBy,
  eventually,
  openCalculator,
  outcome,
  paste,
  problemOf,
  setProblem,
} from "./support/calculator.js";
import { Z } from "./support/embedding.js";
import { host, openPage, site } from "./support/index.js";

const notice = (page) => eventually(() => page.locator(".notice-place").textContent());

async function download(page, group, name) {
  return (await downloadedBy(page.getByRole("group", { name: group }).getByRole("button", { name }))).text;
}

test("a paste fills a grid from the focused cell and grows it; a damaged one changes nothing", async () => {
  const page = await openCalculator("/#example=small", CLIPBOARD);
  await cell(page, "A, row 2, column 2").click();
  await paste(page, "0,1\t0,2\t0,3\r\n0,4\t0,5\t0,6\r\n");
  await notice(page).toContain("Added 2 variables and 1 row");
  const grown = await problemOf(page);
  expect(grown.A).toEqual([
    ["0.6", "0.2", "0", "0"],
    ["0.4", "0.1", "0.2", "0.3"],
    ["0", "0.4", "0.5", "0.6"],
  ]);
  await paste(page, "0.5 0.25\nO.1 0");
  await notice(page).toMatch(/Nothing was changed.*O\.1/);
  expect(await problemOf(page)).toEqual(grown);
});

test("a named matrix goes to its own grid, wherever it is pasted", async () => {
  const page = await openCalculator("/#example=small", CLIPBOARD);
  const { A } = await problemOf(page);
  await cell(page, "A, row 2, column 2").click();
  await paste(page, "b2 = [0.1 0.2 0.3];");
  await notice(page).toContain("the right side of D");
  expect(await problemOf(page)).toMatchObject({ A, b2: ["0.1", "0.2", "0.3"] });
});

test("a typed problem outlasts picking an example and reloading", async () => {
  const page = await openCalculator();
  const picker = page.getByRole("combobox", { name: "Example" });
  await cell(page, "c, column 1").fill("42");
  await picker.selectOption("2");
  await page.reload();
  await picker.selectOption({ label: "Your earlier problem" });
  expect((await problemOf(page)).c).toEqual(["42", "9.1898", "3.1148"]);
});

test("a whole problem pasted anywhere is loaded, keeps λ where it gives none, and can be undone", async () => {
  const page = await openCalculator("/", CLIPBOARD);
  for (const target of [page.locator("h1"), cell(page, "D, row 2, column 2")]) {
    await target.click();
    await paste(page, "c = [2 3];\nD = [0.6 0.8];\nb2 = 0.5;");
    await notice(page).toContain("λ stays at 0.5");
    await outcome(page).toBe("3/5");
    await page.keyboard.press("Control+z");
    await outcome(page).toBe(Z[1]);
  }
});

test("a file is loaded by Open or by a drop", async () => {
  const page = await openCalculator();
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Open file").click()]);
  await chooser.setFiles({
    name: "<i>a.csv",
    mimeType: "text/csv",
    buffer: Buffer.from("min,2,,\nD1,1,>=,0.25\nlambda,1,,\n"),
  });
  await outcome(page).toBe("1/2");
  await notice(page).toContain("Loaded <i>a.csv");

  const devtools = await page.context().newCDPSession(page);
  const data = {
    items: [],
    dragOperationsMask: 1,
    files: [new URL("../api/fixtures/inputs/problems/table.xlsx", import.meta.url).pathname],
  };
  for (const type of ["dragEnter", "dragOver", "drop"])
    await devtools.send("Input.dispatchDragEvent", { type, x: 900, y: 30, data });
  await notice(page).toContain("Loaded table.xlsx");
  expect((await problemOf(page)).c).toEqual(["2.5", "-1", "4"]);
});

test("selected cells, a whole grid and one step can be copied", async () => {
  const page = await openCalculator("/#example=small", CLIPBOARD);
  await cell(page, "D, row 2, column 2").click();
  for (const key of ["Shift+ArrowRight", "Shift+ArrowDown", "Control+c"]) await page.keyboard.press(key);
  expect((await clipboardText(page)).trim().split(/\r?\n/)).toEqual(["0.2\t0.5", "0.8\t0.6"]);
  await button(page, "Copy the cells of A").click();
  await eventually(() => clipboardText(page)).toMatch(/^0\.6\t0\.2\t0\.7\r?\n0\.4\t0\.8\t0\.7/);
  await button(page, "Copy LaTeX of Step 3").click();
  await eventually(() => clipboardText(page)).toMatch(/\\subsection\*\{\\boldmath Step 3.*\\begin\{tabular\}/s);
});

test("saved problems read back, and exports follow the number style", async () => {
  const page = await openCalculator();
  await cell(page, "c, column 1").fill("−1/3");
  await button(page, "Share").click();
  for (const format of ["JSON", "CSV", "MATLAB", "LaTeX"]) {
    const { c, b2 } = await parseProblem(await download(page, "Save the problem", format));
    expect([c[0], String(b2[2])], format).toEqual(["-1/3", "0.6324"]);
  }
  expect(await download(page, "Export the solution", "Markdown")).toContain("\\approx -0.3333");
  await button(page, "Fractions").click();
  expect(await download(page, "Export the solution", "LaTeX")).toContain("Z^* = -\\frac{1}{3}");
  expect(await download(page, "Export the solution", "LP model")).toContain("Subject To");
});

test("a problem too large for a link is offered as a file", async () => {
  const page = await openCalculator();
  await setProblem(page, { ...searchProblem(250), sense: "max" });
  await button(page, "Share").click();
  await button(page, "Copy link").click();
  expect((await downloadedBy(button(page, "Save as JSON"))).name).toMatch(/^fri_\w+_problem\.json$/);
});

test("in a sandboxed frame, text that cannot be copied or downloaded is shown", async () => {
  const frameHtml = `<iframe sandbox="allow-scripts" src="${site.url("/")}" width="1200" height="800"></iframe>`;
  const page = await openPage(host.add("/sandbox.html", frameHtml), {
    allowErrors: [/Download is disallowed|clipboard/i],
  });
  const frame = page.frameLocator("iframe");
  await button(frame, "Copy the cells of c").click();
  expect(await frame.locator("dialog textarea").inputValue()).toContain("5.8441\t9.1898");
  await button(frame, "Close").click();
  await button(frame, "Share").click();
  await button(frame.getByRole("group", { name: "Save the problem" }), "MATLAB").click();
  expect(await frame.locator("dialog textarea").inputValue()).toContain("lambda = 0.5");
});

test("printing gives the problem and steps with no controls, and no table wider than the paper", async () => {
  const page = await openCalculator("/", { viewport: { width: 720, height: 1000 } });
  await setProblem(page, searchProblem(16));
  await page.getByText("their total is not known").waitFor();
  await page.emulateMedia({ media: "print" });
  await eventually(() => page.locator("h2:visible").count()).toBe(7);
  expect(await page.locator(":is(button, input, select):visible").count()).toBe(0);
  const edges = await page
    .locator(".handout table")
    .evaluateAll((tables) => tables.map((table) => table.getBoundingClientRect().right));
  expect(Math.max(...edges)).toBeLessThanOrEqual(720);
  expect(await page.locator(".handout").textContent()).toContain(String(searchProblem(16).D[15][15]));
});

test("a field takes pasted text that only resembles a problem, at its caret, and the problem stays", async () => {
  const page = await openCalculator("/#example=small", CLIPBOARD);
  const before = await problemOf(page);
  await button(page, "Try a point").click();
  const field = page.getByLabel("Point, x1");
  await field.press("End");
  await paste(page, "x = 2");
  await expect.poll(() => field.inputValue()).toBe("0.5x = 2");
  expect(await problemOf(page)).toEqual(before);
});
