// Assignments without a platform, exam sheets, lectures, and practice that keeps its place.

import { expect, test } from "vitest";
import { generateProblem } from "../../dist/package/index.js";
import { jsonFixture } from "../api/problems.js";
import {
  button,
  CLIPBOARD,
  eventually,
  nextFrame,
  openCalculator,
  pageWidth,
  paste,
  problemOf,
  setProblem,
} from "./support/calculator.js";
import { axeViolations, host, openPage, site } from "./support/index.js";
import { exerciseIn, finishExercise, signIn, tick } from "./support/student.js";
import { downloaded, openDesk, unzipped } from "./support/teacher.js";

const WEEK_4 = { title: "Week 4", Exercises: 1, Variables: 2, Rows: 2 };
const LINK = "/#mode=assignment&title=Week+4&count=1&variables=2&rows=2";

/** As the element gives it, with its numbers as text. */
async function numbered(options) {
  return JSON.parse(JSON.stringify(await generateProblem(options)), (_, value) =>
    typeof value === "number" ? String(value) : value,
  );
}

function embedded(attributes) {
  const markup = `<!doctype html><script src="${site.url("/fri-calculator.js")}"></script><fri-calculator ${attributes}></fri-calculator>`;
  return openPage(host.add("/teaching.html", markup));
}

test("the teacher tries an assignment, and takes it as a link and a file that give the same exercise", async () => {
  const page = await openDesk("Assignment", WEEK_4);
  const link = await page.getByLabel("The link code").inputValue();
  expect(link).toBe(site.url(LINK));
  expect(await page.getByLabel("The iframe code").inputValue()).toContain(link.replaceAll("&", "&amp;"));
  await page.getByText("Try it as a student").click();
  await signIn(page, "7");
  const tried = await page.locator(".preview .given").textContent();
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual([]);
  expect(await axeViolations(page)).toEqual([]);
  for (const url of [link, host.add("/week-4.html", await downloaded(page, "Download the file"))]) {
    const student = await openPage(url);
    await signIn(student, "7");
    expect(await student.locator(".given").textContent()).toBe(tried);
  }
});

test("a student ends with a receipt, and the teacher gets a table and a CSV from a pile of them", async () => {
  const page = await openPage(LINK, { viewport: { width: 375, height: 700 } });
  await button(page, "Start").click();
  await page.getByRole("alert").getByText("student number").waitFor();
  await signIn(page, "=<b>1</b>");
  await tick(page, "Row 1");
  await tick(page, "None");
  await page.reload();
  await page.locator(".question h2", { hasText: "Step 2" }).waitFor();
  await finishExercise(page);
  const receipt = await page.getByLabel("Your receipt").inputValue();
  expect(receipt.length).toBeLessThan(130);
  expect(await pageWidth(page)).toBe(375);

  const teacher = await openDesk("Receipts", {}, CLIPBOARD);
  await teacher.getByRole("textbox", { name: "Receipts" }).focus();
  await paste(teacher, `Here it is: ${receipt}\nAgain ${receipt}\n${receipt.replace("1,0,0", "0,0,0")}`);
  await button(teacher, "Use the settings of “Week 4”").click();
  await teacher.getByText("3 receipts, of which 1 count").waitFor();
  expect(await teacher.locator(".marks-table tbody tr").first().locator("td").allTextContents()).toEqual([
    "=<b>1</b>",
    "1",
    "1",
    "0",
    "90",
    "",
  ]);
  expect(
    String(await downloaded(teacher, "Save as CSV"))
      .split("\r\n")
      .slice(1),
  ).toEqual([
    `"'=<b>1</b>",1,1,0,90,""`,
    `"'=<b>1</b>",1,1,0,,"Repeated: another receipt counts"`,
    `"'=<b>1</b>",,,,,"Damaged: ask for it again"`,
    "",
  ]);
});

test("nothing in an assignment leads to the solution", async () => {
  const page = await openPage(LINK, CLIPBOARD);
  await signIn(page, "7");
  await button(page, "Hint").click();
  await paste(page, "c = [1]; A = [0.5]; b1 = [0.9]");
  expect(await page.getByRole("button").allTextContents()).toEqual(["1", "Change the number", "Check", "Hint"]);
  expect(
    await page.evaluate(() => ["problem", "result"].map((name) => document.querySelector("fri-calculator")[name])),
  ).toEqual([undefined, undefined]);
  await page.emulateMedia({ media: "print" });
  expect(await page.locator(".handout").count()).toBe(0);
});

test("attributes name an assignment or an exercise, as links do", async () => {
  const linked = await openPage(LINK);
  await signIn(linked, "7");
  const page = await embedded('mode="assignment" title="Week 4" count="1" variables="2" rows="2"');
  await signIn(page, "7");
  expect(await exerciseIn(page)).toEqual(await exerciseIn(linked));
  await page.locator("fri-calculator").evaluate((element) => {
    element.setAttribute("mode", "practice");
    element.setAttribute("exercise", "12");
  });
  await page.getByRole("heading", { name: "Exercise 12" }).waitFor();
  expect(await problemOf(page)).toMatchObject(await numbered({ seed: 12, variables: 2, rows: 2 }));
});

test.each([
  ["mode=assignment&count=21", /Number of exercises.*1 to 20/],
  ["mode=practice&exercise=twelve", /exercise.*whole number/i],
  ["mode=practice&exercise=1&operator=least", /operator/],
])("the link %s says what is wrong, and draws nothing in its place", async (fragment, message) => {
  const page = await openPage(`/#${fragment}`);
  expect(await page.locator(".notice.error p").textContent()).toMatch(message);
  expect(await page.locator("fri-questions").count()).toBe(0);
});

test("practice keeps its exercise, answers and choices over a reload and a look at the solution", async () => {
  const page = await openPage("/#mode=practice&exercise=123&variables=2&rows=3&operator=product");
  await page.getByRole("heading", { name: "Exercise 123" }).waitFor();
  expect(await problemOf(page)).toMatchObject(
    await numbered({ seed: 123, variables: 2, rows: 3, operator: "product" }),
  );
  expect(await page.locator(".notice").count()).toBe(0);
  await page.getByText("Choose the size, outcome or number").click();
  await page.getByLabel("Outcome").selectOption("step2");
  await tick(page, "None");
  await tick(page, "None");
  await page.locator(".answers input").first().fill("1/");
  await button(page, "Practise").click();
  await page.reload();
  await button(page, "Practise").click();
  await page.getByRole("heading", { name: "Exercise 123" }).waitFor();
  expect(await page.locator(".answers input").first().inputValue()).toBe("1/");
  expect(await page.getByLabel("Outcome").inputValue()).toBe("step2");
  const heard = page.evaluate(
    () => new Promise((hear) => addEventListener("fri-progress", ({ detail }) => hear(detail))),
  );
  await page.locator(".answers input").first().fill("");
  await button(page, "Hint").click();
  expect(await heard).toMatchObject({ answered: 2, workings: 1, seed: 123 });
});

test.each(jsonFixture("version-2/progress.json"))(
  "progress stored for $link opens where it stood",
  async ({ link, stored, question }) => {
    const page = await openPage(`/#${link}`, {
      before: (page) => page.addInitScript((items) => Object.assign(localStorage, items), stored),
    });
    expect(await page.locator(".question h2").textContent()).toContain(question);
  },
);

test("one action gives the sheets and their key, as files or on paper", async () => {
  const page = await openDesk("Exam sheets", { Variables: 2 });
  await page.getByLabel("Variants").fill("0");
  await button(page.locator("fri-teach"), "LaTeX").click();
  await page.getByRole("alert").getByText("1 to 200").waitFor();
  await page.getByLabel("Variants").fill("3");
  expect(Object.keys(unzipped(await downloaded(page, "LaTeX")))).toEqual([
    "exercises-1-to-3.tex",
    "exercises-1-to-3-key.tex",
  ]);
  const printing = page.evaluate(() => new Promise((resume) => Object.assign(window, { print: resume })));
  await button(page, "Print sheets and key").click();
  await printing;
  expect(String(await page.pdf()).match(/\/Type \/Page\b/g)).toHaveLength(4);
});

test("keys reveal the steps from the first press, and a reload keeps them", async () => {
  const page = await openCalculator("/#steps=reveal", { viewport: { width: 1280, height: 720 } });
  await page.keyboard.press("ArrowRight");
  await button(page, "Show Step 2").waitFor();
  await nextFrame(page);
  await page.keyboard.press("PageDown");
  await button(page, "Show Step 3").waitFor();
  await page.reload();
  await button(page, "Show Step 3").waitFor();
  await page.keyboard.press("PageUp");
  await button(page, "Show Step 2").waitFor();
});

test("a clicker goes through a lecture, and every line is wholly on one screen beside the problem", async () => {
  const page = await openDesk("Lecture", {}, { viewport: { width: 1280, height: 720 } });
  await button(page, "Present this problem").click();
  await page.reload();
  await page.locator("fri-presenter .screens").waitFor();
  const look = () =>
    page.locator("fri-presenter").evaluate((presenter) => {
      const screen = presenter.querySelector(".screens").getBoundingClientRect();
      const problem = presenter.querySelector(".in-sight");
      const boxes = [...presenter.querySelectorAll(".screens :is(p, li, table, math)")].map((part) =>
        part.getBoundingClientRect(),
      );
      const shown = boxes.filter(({ left, right }) => right > screen.left + 1 && left < screen.right - 1);
      const fits = shown.every(({ right, bottom }) => right <= screen.right + 1 && bottom <= screen.bottom + 1);
      const isInSight =
        problem.scrollHeight <= problem.clientHeight && document.documentElement.scrollHeight <= innerHeight;
      return {
        title: presenter.querySelector("h2").textContent.slice(0, 6),
        isWhole: shown.length > 0 && fits && isInSight,
      };
    });
  const screens = [];
  while (screens.at(-1)?.title !== "Optima" && screens.length < 30) {
    await page.keyboard.press("PageDown");
    screens.push(await look());
  }
  expect([...new Set(screens.map(({ title }) => title))]).toEqual([
    "Step 1",
    "Step 2",
    "Step 3",
    "Step 4",
    "Step 5",
    "Optima",
  ]);
  expect(screens.filter(({ isWhole }) => !isWhole)).toEqual([]);
  await page.keyboard.press("ArrowLeft");
  expect(await page.locator("fri-presenter .place").textContent()).toBe("2 of 2 in this step");
  expect(await axeViolations(page)).toEqual([]);
  await page.keyboard.press("Escape");
  await page.locator("fri-problem").waitFor();
});

test("an embedded lecture leaves its host's keys alone until it has the focus", async () => {
  const page = await embedded('mode="present"');
  await page.evaluate(() =>
    addEventListener("keydown", (event) => Object.assign(window, { heard: [event.key, event.defaultPrevented] })),
  );
  await page.getByText("to begin").waitFor();
  await page.keyboard.press("PageDown");
  expect(await page.evaluate(() => window.heard)).toEqual(["PageDown", false]);
  await button(page, "Next").focus();
  await page.keyboard.press("ArrowRight");
  await page.getByRole("heading", { name: "Step 1" }).waitFor();
  expect(await page.evaluate(() => window.heard[0])).toBe("PageDown");
});

test("a 2×2 problem shows its answer in an 800 px column, at the snippet's height", async () => {
  const page = await openPage(
    host.add("/column.html", `<iframe name="own" src="${site.url()}" width="800" height="720"></iframe>`),
  );
  const frame = page.frame("own");
  await frame.locator(".answer").waitFor();
  await setProblem(frame, await generateProblem({ seed: 1, variables: 2, rows: 2 }));
  await eventually(() => frame.locator(".answer").evaluate((card) => card.getBoundingClientRect().bottom)).toBeLessThan(
    720,
  );
});
