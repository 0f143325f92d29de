import { expect, test } from "vitest";
import { setProblem } from "./support/calculator.js";
import { builtPage, expectAnswers, frameOf, pageOn, small, stopLongSolve, textOf, Z } from "./support/embedding.js";
import { fileUrl, host, openPage, site } from "./support/index.js";
import { copiedLink } from "./support/sharing.js";

const cost = (view) => view.getByLabel("c, column 1", { exact: true });
const notice = (view) => textOf(view, ".notice");
const goTo = (view, fragment) => view.evaluate((fragment) => location.assign(`#${fragment}`), fragment);
const blockStorage = (page) =>
  page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Blocked", "SecurityError");
      },
    }),
  );

/** Leaves a problem whose Z* is 4/5, with its last edit typed. */
async function doOwnWork(view) {
  await setProblem(view, small());
  await cost(view).fill("4");
  await expectAnswers(view, "4/5");
}

test("a link names an example, λ and the view, also when only the fragment changes", async () => {
  const page = await openPage("/#example=2&theme=dark&lock&panels=problem,answer");
  await expectAnswers(page, Z[2]);
  expect(await page.getAttribute("html", "data-theme")).toBe("dark");
  expect(await cost(page).isEditable()).toBe(false);
  expect(await page.locator("fri-toolbar, .step, body > footer").filter({ visible: true }).count()).toBe(0);
  await goTo(page, "example=step1&lambda=1");
  await expect.poll(() => page.getByLabel("λ", { exact: true }).inputValue()).toBe("1");
  expect(await page.getAttribute("html", "data-theme")).toBe("auto");
  expect(await cost(page).isEditable()).toBe(true);
  await page.goBack();
  await expectAnswers(page, Z[2]);
});

test("a cut or damaged link says so, and says what is shown instead", async () => {
  const fragment = (await copiedLink("numbers=fractions")).split("#")[1];
  const page = await openPage(`/#${fragment.slice(0, -5)}`);
  await expect.poll(() => notice(page)).toMatch(/cut short or damaged.*Example 1 is shown instead/);
  await doOwnWork(page);
  for (const [link, message] of [
    [fragment.replace(/.(?=.{20}$)/, "$&x"), /cut short or damaged.*Your own work is shown instead/],
    ["example=12", /no example “12”/],
    [fragment.replace("problem=1.", "problem=2."), /newer release/],
  ]) {
    await goTo(page, link);
    await expect.poll(() => notice(page)).toMatch(message);
    await expectAnswers(page, "4/5");
  }
  await goTo(page, "numbers=frac");
  await expect.poll(() => notice(page)).toMatch(/“numbers” in this link was not understood/);
});

test.each([
  ["on a site", "/"],
  ["in a file", fileUrl],
])("a reload straight after typing keeps the work %s, mistakes and view included", async (_, url) => {
  const page = await openPage(url);
  await doOwnWork(page);
  await page.getByRole("button", { name: "Fractions" }).click();
  await cost(page).fill("<b>4");
  await page.reload();
  expect(await cost(page).inputValue()).toBe("<b>4");
  expect(await textOf(page, "[aria-pressed=true]")).toBe("Fractions");
  await expectAnswers(page, null);
});

test("the first change of a first visit is kept, though the page is left in the same task", async () => {
  const page = await openPage("/");
  const reloaded = page.waitForEvent("load");
  await page.evaluate((problem) => {
    document.querySelector("fri-calculator").problem = problem;
    location.reload();
  }, small());
  await reloaded;
  await expectAnswers(page, "2/5");
});

test("a restored example keeps its name", async () => {
  const page = await openPage("/");
  await page.getByLabel("Example", { exact: true }).selectOption("3");
  await page.reload();
  expect(await page.getByLabel("Example", { exact: true }).inputValue()).toBe("3");
});

test("edits to a linked problem survive a reload, and leave the reader's own work alone", async () => {
  const link = await copiedLink();
  const page = await openPage("/");
  await doOwnWork(page);
  await page.goto(link);
  await expectAnswers(page, "1/15");
  await cost(page).fill("1");
  await page.reload();
  await expectAnswers(page, "1/5");
  await page.getByRole("button", { name: "Show the original" }).click();
  await expectAnswers(page, "1/15");
  await page.getByRole("button", { name: "Back to your own work" }).click();
  await expectAnswers(page, "4/5");
  await page.reload();
  await expectAnswers(page, "4/5");
  expect(await page.locator("nav").isVisible()).toBe(false);
});

test("the locks and panels of a link do not stick", async () => {
  const page = await openPage("/");
  await doOwnWork(page);
  await goTo(page, "lock=problem&panels=lambda,answer");
  await expectAnswers(page, Z[1]);
  await page.getByLabel("λ", { exact: true }).fill("0.6");
  await page.goto(site.url("/index.html"));
  await expectAnswers(page, "4/5");
  expect(await cost(page).isEditable()).toBe(true);
  expect(await page.locator("fri-toolbar").count()).toBe(1);
});

test("files and frames on one origin each keep their own work", async () => {
  const page = await openPage(pageOn(site, '<iframe src="/" width="600" height="600"></iframe>'.repeat(2)));
  const course = page.url();
  await setProblem(await frameOf(page, 0), small(1));
  await setProblem(await frameOf(page, 1), small(2));
  for (const url of [site.url(), site.add("/other.html", builtPage)]) {
    await page.goto(url);
    await expectAnswers(page, Z[1]);
    await doOwnWork(page);
  }
  await page.goto(course);
  await expectAnswers(await frameOf(page, 0), "1/5");
  await expectAnswers(await frameOf(page, 1), "2/5");
});

test("with storage blocked it says so once, and a link still does not destroy the work", async () => {
  const page = await openPage("/", { before: blockStorage });
  await expectAnswers(page, Z[1]);
  expect(await notice(page)).toBe("");
  // One edit: a second would clear the notice, had the first been saved already.
  await setProblem(page, small(4));
  await expectAnswers(page, "4/5");
  await expect.poll(() => notice(page)).toMatch(/a reload will lose it/);
  await cost(page).fill("5");
  await page.evaluate(() => dispatchEvent(new Event("pagehide")));
  expect(await notice(page)).toBe("");
  await goTo(page, "example=2");
  await expectAnswers(page, Z[2]);
  await page.getByRole("button", { name: "Back to your own work" }).click();
  await expectAnswers(page, "1");
  expect(await stopLongSolve(page)).toBe("worker");
});

test("in a sandboxed frame a link opens, and takes typing", async () => {
  const frame = `<iframe sandbox="allow-scripts" src="${await copiedLink()}" width="900" height="700"></iframe>`;
  const view = await frameOf(await openPage(pageOn(host, frame)));
  await expectAnswers(view, "1/15");
  await cost(view).fill("1");
  await expectAnswers(view, "1/5");
});
