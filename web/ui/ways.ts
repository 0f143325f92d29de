// The parts of a dialog that hands the calculator on to others.
import { html, nothing, type TemplateResult } from "lit";
import type { Draft } from "../model/draft.ts";
import type { Assignment } from "../model/exercises.ts";
import { canWritePage } from "../sharing/own-page.ts";
import { iframeSnippet } from "../sharing/snippets.ts";
import type { Calculator } from "../state/calculator.ts";
import { copyText } from "./deliver.ts";

export function way(title: string, advice: string, control: unknown): TemplateResult {
  return html`<div><h3>${title}</h3><p>${advice}</p>${control}</div>`;
}

export function snippet(name: string, text: string): TemplateResult {
  const copy = (event: Event): unknown => copyText(text, event.currentTarget as HTMLElement);
  return html`<textarea readonly rows="2" aria-label="The ${name} code" .value=${text}></textarea>
    <button @click=${copy}>Copy the ${name}</button>`;
}

/** The calculator's own page, where that is on the web. */
export function webAddress({ pageAddress = "" }: Calculator): string | undefined {
  return /^https?:/.test(pageAddress) ? pageAddress : undefined;
}

/** An iframe for a link's fragment, or why there can be none. */
export function frameWay(calculator: Calculator, fragment: string | false | undefined, remark: string): TemplateResult {
  const page = webAddress(calculator);
  const obstacle = !page
    ? `This page’s address cannot be embedded${calculator.pageAddress ? ": it is a file on your computer" : ""}.`
    : !fragment && "This problem is too large for a link.";
  if (obstacle)
    return way("Iframe", obstacle + (canWritePage(calculator) ? " Download the file instead." : ""), nothing);
  const advice = /^http:..(localhost|127\.|\[::1)/.test(page ?? "")
    ? "This address works only on your computer. Publish the calculator first, or download the file."
    : `For any site that takes an iframe. ${remark}`;
  return way("Iframe", advice, snippet("iframe", iframeSnippet(`${page}#${fragment}`)));
}

/** As much of the element as a dialog needs. */
interface Preview extends HTMLElement {
  calculator: Calculator;
  show(given: { draft: Draft } | { assignment: Assignment; isTrial: true }): void;
}

/** The calculator around the dialog, and its host, would take these for their own. */
const PREVIEW_EVENTS = ["fri-solved", "fri-answered", "fri-progress", "keydown", "paste", "drop"];

/** A calculator of its own, to stand in a dialog. */
export function previewOf({ pageAddress }: Calculator): Preview {
  const preview = document.createElement("fri-calculator") as unknown as Preview;
  for (const type of PREVIEW_EVENTS) preview.addEventListener(type, (event) => event.stopPropagation());
  preview.calculator.pageAddress = pageAddress;
  return preview;
}

export function previewFrame(preview: Preview): TemplateResult {
  return html`<div class="preview" tabindex="0" role="group" aria-label="Preview">${preview}</div>`;
}
