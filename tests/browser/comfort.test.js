// Nothing lies over what the reader needs, and nothing long holds the page up.
import { expect, test } from "vitest";
import { writeProblem } from "../../dist/package/index.js";
import { families } from "../bench/families.mjs";
import {
  button,
  CLIPBOARD,
  cell,
  clipboardText,
  openCalculator,
  outcome,
  paste,
  problemOf,
  setProblem,
  TOUCH_PHONE,
} from "./support/calculator.js";

async function overlap(a, b) {
  const [p, q] = await Promise.all([a.boundingBox(), b.boundingBox()]);
  return p.x < q.x + q.width && q.x < p.x + p.width && p.y < q.y + q.height && q.y < p.y + p.height;
}

test("select-all keeps the cell that was clicked, each bad cell is explained, and a long one widens only its column", async () => {
  const page = await openCalculator("/#example=small", CLIPBOARD);
  const widthOf = async (label) => (await cell(page, label).boundingBox()).width;
  const before = await widthOf("D, row 1, column 1");
  await cell(page, "A, row 2, column 2").click();
  await page.keyboard.press("Control+a");
  await page.keyboard.press("Control+c");
  expect((await clipboardText(page)).trim().split(/\s+/)).toEqual(["0.6", "0.2", "0.7", "0.4", "0.8", "0.7"]);
  await page.keyboard.type("0.812345678901");
  expect((await problemOf(page)).A).toEqual([
    ["0.6", "0.2"],
    ["0.4", "0.812345678901"],
  ]);
  expect(await widthOf("D, row 1, column 1")).toBe(before);
  expect(await widthOf("D, row 1, column 2")).toBeGreaterThan(2 * before);

  const explained = () => expect.poll(() => page.locator(".inputs .failed").allTextContents());
  await cell(page, "D, row 1, column 1").fill("x");
  await cell(page, "D, row 2, column 2").fill("7");
  await explained().toEqual([expect.stringMatching(/row 2, column 2: “7” is outside/)]);
  await cell(page, "D, row 1, column 1").click();
  await explained().toEqual([expect.stringMatching(/row 1, column 1: “x”/)]);
});

test("on a phone the extra keys hide no control, a notice leaves the answer clear, and the comparison keeps its solutions", async () => {
  const page = await openCalculator("/#example=step3", TOUCH_PHONE);
  await cell(page, "A, row 1, column 2").tap();
  for (const control of await page.locator(".editor :is(button, select, .switch)").all())
    expect(await overlap(page.locator(".touch-keys"), control), await control.textContent()).toBe(false);
  await page.locator(".answer .actions button").first().tap();
  await outcome(page).toBe("9/20");
  expect(await overlap(page.locator(".notice"), page.locator(".answer"))).toBe(false);
  await button(page, "Compare operators").tap();
  await page.locator(".comparison td.point", { hasText: "(0.45, 0)" }).first().waitFor();
});

test("a tall problem has its answer on the first screen, above the inputs", async () => {
  const page = await openCalculator("/", TOUCH_PHONE);
  await setProblem(page, families.average(30, 1));
  await page.getByText("is 0 but for").waitFor();
  const { y, height } = await page.locator(".answer").boundingBox();
  expect(y + height).toBeLessThan(667);
  await page.locator('[data-table="solution"] td[data-at]').first().tap();
  await page.locator(".answer .working").waitFor();
});

test("a long input is read aside: it can be cancelled, fails by line, and fills a grid", async () => {
  const page = await openCalculator("/", CLIPBOARD);
  const open = (text) =>
    page.locator("input[type=file]").setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
  await open(writeProblem(families.average(900, 1), "csv"));
  await button(page, "Cancel").click();
  await expect.poll(() => page.workers().length).toBe(0);
  expect((await problemOf(page)).c).toHaveLength(3);

  const problem = families.average(100, 1);
  await open(writeProblem(problem, "csv").replace(/^D7,[\d.]+/m, "D7,oops"));
  await page.getByText(/Nothing was changed.*a\.csv.*“oops”/).waitFor();
  await cell(page, "D, row 1, column 1").click();
  await paste(page, problem.D.map((row) => row.join("\t")).join("\n"));
  await page.getByText("Pasted 100 × 100 cells into D").waitFor();
  expect((await problemOf(page)).D).toEqual(problem.D.map((row) => row.map(String)));
});

test("Stop ends Steps 1 to 3 where they would take long", async () => {
  const page = await openCalculator();
  await setProblem(page, { ...families.product(900, 1), operator: "aczel-alsina", lambda: 0.01 });
  await button(page, "Stop").click();
  await page.getByText("Stopped before there was an answer").waitFor();
  await expect.poll(() => page.workers().length).toBe(0);
});
