import { html, nothing, render, type TemplateResult } from "lit";
import { fileName } from "../../export/file-name.ts";
import type { Draft } from "../../model/draft.ts";
import { inPageWords } from "../../model/page-words.ts";
import type { View } from "../../model/view.ts";
import { writeView } from "../../model/view.ts";
import { packDraft, writeLink } from "../../sharing/link.ts";
import { canWritePage, writePage } from "../../sharing/own-page.ts";
import { elementSnippet } from "../../sharing/snippets.ts";
import type { Calculator } from "../../state/calculator.ts";
import { saveText, showDialog } from "../../ui/deliver.ts";
import { frameWay, previewFrame, previewOf, snippet, way, webAddress } from "../../ui/ways.ts";
import { viewOptions } from "./embed-options.ts";

function ways(calculator: Calculator, draft: Draft, view: View, fitsLink: boolean): TemplateResult {
  const page = webAddress(calculator);
  const fragment = fitsLink && writeLink(draft, view);
  const hasFile = canWritePage(calculator);
  const download = (event: Event): void =>
    saveText(
      fileName(draft, "exercise.html"),
      writePage(calculator, String(new URLSearchParams([...writeView(view), ["problem", packDraft(draft)]]))),
      event.currentTarget as HTMLElement,
    );
  return html`<div class="ways">
    ${
      hasFile
        ? way(
            "One file",
            "The calculator with this problem inside. Upload it to Moodle or Canvas, or hand it out: it works offline.",
            html`<button class="primary" @click=${download}>Download</button>`,
          )
        : nothing
    }
    ${frameWay(calculator, fragment, "The problem is in its address.")}
    ${way(
      "Element",
      `For your own pages. It needs fri-calculator.js at the address shown${fitsLink ? "" : ", and the problem saved as problem.json"}.`,
      snippet("element", elementSnippet(fitsLink ? draft : undefined, view, page)),
    )}
  </div>`;
}

function showEmbedDialog(calculator: Calculator, opener: HTMLElement): void {
  const { draft } = calculator;
  let { view } = calculator;
  const fitsLink = writeLink(draft, view) !== undefined;
  const body = Object.assign(document.createElement("div"), { className: "embed" });
  const preview = previewOf(calculator);

  const set = (change: Partial<View>): void => {
    view = { ...view, ...change };
    preview.calculator.setView(view);
    if (!preview.isConnected || preview.calculator.draft !== draft) preview.show({ draft });
    render(
      html`${viewOptions(view, set)}${ways(calculator, draft, view, fitsLink)}
        <h3>Preview</h3>${previewFrame(preview)}`,
      body,
    );
  };
  set({});
  showDialog(opener, "Embed this problem", body, { isWide: true });
}

/** Among the ways to share, unless its preview would show what a locked view hides. */
export function embedButton(calculator: Calculator): unknown {
  if (calculator.view.lock !== "none" && !calculator.showsWorking) return nothing;
  const open = (event: Event): void => {
    const { status } = calculator.solving;
    if (status.kind === "invalid")
      calculator.notify({ text: `Correct this first. ${inPageWords(status.error, calculator.draft)}`, isError: true });
    else showEmbedDialog(calculator, event.currentTarget as HTMLElement);
  };
  return html`<button @click=${open}>Embed</button>`;
}
