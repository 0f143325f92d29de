// The Share panel and the Embed dialog, in Chromium.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { scratchFolder } from "../../api/scratch.js";
import { CLIPBOARD, clipboardText, downloadedBy, setProblem } from "./calculator.js";
import { small } from "./embedding.js";
import { openPage } from "./index.js";

export const button = (page, name) => page.getByRole("button", { name, exact: true }).first();

export async function openDialog(page) {
  await button(page, "Share").click();
  await button(page, "Embed").click();
  await page.locator(".preview fri-app").waitFor();
  return page;
}

export async function dialogFor(problem, url = "/") {
  const page = await openPage(url);
  await setProblem(page, problem);
  return openDialog(page);
}

export async function download(page, name) {
  const { text } = await downloadedBy(button(page, "Download"));
  const path = join(scratchFolder(), name);
  writeFileSync(path, text);
  return { url: pathToFileURL(path).href, text };
}

export async function copiedLink(fragment = "") {
  const page = await openPage(`/#${fragment}`, CLIPBOARD);
  await setProblem(page, small("1/3"));
  await page.getByRole("button", { name: "Share" }).click();
  await page.getByRole("button", { name: "Copy link" }).click();
  await page.getByText("Copied").waitFor();
  return clipboardText(page);
}
