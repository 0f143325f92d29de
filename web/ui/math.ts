import { html } from "lit";
import { guard } from "lit/directives/guard.js";
// The package's own bundle adds chemistry and physics, which are a fifth of it.
import temml from "temml/temml.js";
import { mapText, plainText, type Text } from "../solution/document.ts";

const MOST_REMEMBERED = 2000;
const typeset = new Map<string, Node>();

/**
 * Temml ends a row wherever TeX may break the line, but only Firefox would break there. So each row becomes a formula of
 * its own, and every engine breaks between those as between words.
 */
function breakable(whole: Element): Node {
  const rows = [...whole.children];
  if (rows.length < 2 || rows.some(({ localName }) => localName !== "mrow")) return whole;
  const line = Object.assign(document.createElement("span"), { className: "pieces" });
  for (const row of rows) {
    // WebKit gives a formula no margins, but it does a span.
    line.appendChild(document.createElement("span")).appendChild(whole.cloneNode()).appendChild(row);
  }
  return line;
}

function mathNode(tex: string): Node {
  let node = typeset.get(tex);
  if (!node) {
    const holder = document.createElement("span");
    // WebKit spaces a raised star as it does an operator.
    temml.render(tex.replaceAll("^*", "^{\\text{∗}}"), holder, { throwOnError: true, wrap: "tex" });
    node = breakable(holder.firstElementChild ?? holder);
    if (typeset.size >= MOST_REMEMBERED) typeset.clear();
    typeset.set(tex, node);
  }
  return node.cloneNode(true);
}

/** MathML for a Lit template, left alone while its TeX stays the same. */
export function math(tex: string): unknown {
  return guard([tex], () => mathNode(tex));
}

/** Hyphens before digits are minus signs, and a short selection stays on one line. */
export function typographic(plain: string): string {
  return plain
    .replace(/(?<![\p{L}\d])-(?=\d)/gu, "−")
    .replace(/\[[\d ]{1,24}\]/g, (short) => short.replaceAll(" ", "\u00a0"));
}

function upright(punctuation: string): string {
  return punctuation && `\\text{${punctuation}}`;
}

/** A Text of the worked solution, for a Lit template. */
export function prose(text: Text): unknown {
  if (!text.includes("$")) return typographic(text);
  // A line may break on either side of a formula, so the punctuation beside it goes inside.
  const joined = text.replace(
    /(\(?)\$([^$]+)\$([.,;:?)]*)/g,
    (_, before, tex, after) => `$${upright(before)}${tex}${upright(after)}$`,
  );
  return mapText<unknown>(joined, typographic, math);
}

/** The same for a table's header, which screen readers announce with each cell and need as plain text. */
export function heading(text: Text): unknown {
  if (!text.includes("$")) return text;
  return guard(
    [text],
    () => html`<span aria-hidden="true">${prose(text)}</span><span class="unseen">${plainText(text)}</span>`,
  );
}
