import { writeProblem } from "../formats/write/write-problem.ts";
import { type Draft, problemOf } from "../model/draft.ts";
import { type View, writeView } from "../model/view.ts";
import { script } from "./own-page.ts";

const SCRIPT_NAME = "fri-calculator.js";

const attribute = (text: string): string => `"${text.replaceAll("&", "&amp;").replaceAll('"', "&quot;")}"`;

export function iframeSnippet(link: string): string {
  return `<iframe src=${attribute(link)} title="FRI Calculator" width="100%" height="720" style="border:0" allow="clipboard-write"></iframe>`;
}

/** Without a draft, the element takes its problem from a file. `page` is the calculator's own, on the web. */
export function elementSnippet(draft: Draft | undefined, view: View, page: string | undefined): string {
  const address = /^http/.test(script?.src ?? "") ? script?.src : page && new URL(SCRIPT_NAME, page).href;
  const options = writeView(view).map(([name, value]) => ` ${name}="${value}"`);
  const json = draft && writeProblem(problemOf(draft), "json").replaceAll("<", "\\u003c");
  const rest = json ? `>\n<script type="text/plain">\n${json}</script>\n` : ' src="problem.json">';
  // The div keeps Markdown from breaking the element into paragraphs.
  const element = `<div>\n<fri-calculator${options.join("")}${rest}</fri-calculator>\n</div>`;
  return `<script src=${attribute(address ?? SCRIPT_NAME)} defer></script>\n${element}`;
}
