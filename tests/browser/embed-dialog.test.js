import { expect, test } from "vitest";
import { fullyDrawn, setProblem } from "./support/calculator.js";
import { builtPage, expectAnswers, frameOf, pageOn, small, strictPolicy, textOf, Z } from "./support/embedding.js";
import { axeViolations, fileUrl, host, openPage, site } from "./support/index.js";
import { button, dialogFor, download, openDialog } from "./support/sharing.js";

const option = (page, name) => page.locator(".embed > .tray").getByRole("combobox", { name });
const code = (page, name) => page.getByLabel(`The ${name} code`).inputValue();
const isLocked = (view) =>
  view.evaluate(() => document.querySelector("fri-calculator").shadowRoot.querySelector("fri-grid input").readOnly);

test("the options reach the preview and both snippets, which work on another site", async () => {
  const page = await dialogFor(small("1/3"));
  await option(page, "Lock").selectOption("problem");
  await option(page, "Numbers").selectOption("fractions");
  await option(page, "Theme").selectOption("dark");
  await page.locator(".preview .step5").waitFor();
  await page.getByRole("checkbox", { name: "Steps" }).uncheck();
  await page.locator(".preview .calculator.dark .answer").waitFor();
  expect(await page.locator(".preview .step").count()).toBe(0);
  expect(await isLocked(page)).toBe(false);

  const course = await openPage(pageOn(host, (await code(page, "iframe")) + (await code(page, "element"))));
  for (const view of [course, await frameOf(course)]) {
    await expectAnswers(view, "1/15");
    await fullyDrawn(view);
    expect(await isLocked(view)).toBe(true);
    expect(await textOf(view, ".dark [aria-pressed=true], .step")).toBe("Fractions");
  }
});

test("the downloaded file opens on its problem anywhere, and can be downloaded from again", async () => {
  const page = await dialogFor(small("1/3"));
  await option(page, "Lock").selectOption("problem");
  const first = await download(page, "first.html");
  expect(first.text.length - builtPage.length).toBeLessThan(300);
  await expectAnswers(await openPage(host.add("/upload.html", first.text, strictPolicy({ worker: "blob:" }))), "1/15");

  const opened = await openPage(first.url, { offline: true });
  await expectAnswers(opened, "1/15");
  expect(await isLocked(opened)).toBe(true);
  await opened.getByLabel("λ", { exact: true }).fill("1");
  await opened.reload();
  await expectAnswers(opened, "1/6");
  await openDialog(opened);
  await option(opened, "Lock").selectOption("none");
  const second = await download(opened, "second.html");
  expect(Math.abs(second.text.length - first.text.length)).toBeLessThan(50);

  const again = await openPage(`${second.url}#theme=dark`);
  await expectAnswers(again, "1/6");
  expect(await isLocked(again)).toBe(false);
  await again.goto(`${second.url}#problem=1.cut`);
  await expect.poll(() => textOf(again, ".notice")).toMatch(/damaged.*file’s own problem is shown/);
  await expectAnswers(again, "1/6");
});

test("a file uploaded over the plain page leaves the work stored there alone", async () => {
  const { text } = await download(await dialogFor(small(1)), "upload.html");
  const page = await openPage(host.add("/same.html", builtPage));
  await setProblem(page, small(2));
  host.add("/same.html", text);
  await page.reload();
  await expectAnswers(page, "1/5");
  await setProblem(page, small(3));
  host.add("/same.html", builtPage);
  await page.reload();
  await expectAnswers(page, "2/5");
});

test("typed markup stays text, in a download and where it stops the dialog", async () => {
  const markup = '</script>"><img src=x>';
  const page = await openPage("/");
  await page.getByLabel("D, row 1, column 1").fill(markup);
  await button(page, "Share").click();
  await button(page, "Embed").click();
  expect(await textOf(page, ".notice")).toContain("Correct this first. D, row 1, column 1");
  // Equations set D aside, with whatever it holds.
  await page.getByRole("switch").check();
  await button(page, "Embed").click();
  const file = await download(page, "markup.html");
  expect(file.text + (await code(page, "element")) + (await code(page, "iframe"))).not.toContain("<img src=x");
  const opened = await openPage(file.url);
  await opened.getByRole("switch").uncheck();
  expect(await opened.getByLabel("D, row 1, column 1").inputValue()).toBe(markup);
});

test("on file:// it says that the address cannot be embedded, and offers the download", async () => {
  const page = await openDialog(await openPage(fileUrl));
  expect(await textOf(page, ".ways")).toMatch(/address cannot be embedded.*Download the file instead/);
  expect(await page.getByLabel("The iframe code").count()).toBe(0);
  expect(await code(page, "element")).not.toContain("file:");
  await expectAnswers(await openPage((await download(page, "plain.html")).url), Z[1]);
});

test("a problem too large for a link goes into the file", async () => {
  const row = (i) => Array.from({ length: 120 }, (_, j) => (Math.sin(i * 120 + j) ** 2).toFixed(6));
  const A = Array.from({ length: 120 }, (_, i) => row(i));
  const page = await dialogFor({ lambda: 0.5, c: Array(120).fill(-1), A, b1: Array(120).fill(1) });
  expect(await textOf(page, ".ways")).toMatch(/too large for a link. Download the file instead/);
  expect(await code(page, "element")).toContain('src="problem.json"');
  await expectAnswers(await openPage((await download(page, "large.html")).url), "-120");
});

test("on a host page the preview's events stay inside, and the snippet names the host's script", async () => {
  const script = site.url("/fri-calculator.js");
  const page = await openPage(pageOn(host, `<script src="${script}"></script><fri-calculator></fri-calculator>`));
  await expectAnswers(page, Z[1]);
  await page.evaluate(() => {
    window.heard = [];
    for (const type of ["fri-solved", "fri-progress"]) document.addEventListener(type, () => heard.push(type));
  });
  await openDialog(page);
  await page.locator(".preview").getByLabel("Example", { exact: true }).selectOption("2");
  await expect
    .poll(() => page.locator(".preview fri-calculator").evaluate(({ result }) => result?.objective.exact))
    .toBe(Z[2]);
  await page.locator(".preview .outputs").dispatchEvent("fri-progress");
  expect(await page.evaluate(() => heard)).toEqual([]);
  expect(await code(page, "element")).toContain(script);
  expect(await button(page, "Download").count()).toBe(0);
  await page.keyboard.press("Escape");
  await expect.poll(() => page.locator("fri-calculator").count()).toBe(1);
  await expectAnswers(page, Z[1]);
});

test("a locked exercise offers no preview of its solution", async () => {
  const page = await openPage("/#lock&mode=practice");
  await button(page, "Share").click();
  await button(page, "Copy link").waitFor();
  expect(await button(page, "Embed").count()).toBe(0);
});

test.each([
  [1280, "light"],
  [375, "dark"],
])("the dialog fits %i px and has no axe violations when %s", async (width, colorScheme) => {
  const page = await openDialog(await openPage("/", { viewport: { width, height: 800 }, colorScheme }));
  expect(await page.locator("dialog").evaluate((dialog) => dialog.scrollWidth - dialog.clientWidth)).toBe(0);
  expect(await axeViolations(page)).toEqual([]);
});
