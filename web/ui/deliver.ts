import { html, render } from "lit";

const CONFIRM_MS = 1500;

/** A modal dialog beside the control that opened it. The middle of a tall frame may be far out of sight. */
export function showDialog(
  opener: HTMLElement,
  title: string,
  content: unknown,
  { close = "Close", isWide = false } = {},
): HTMLDialogElement {
  const dialog = document.createElement("dialog");
  dialog.setAttribute("aria-label", title);
  dialog.classList.toggle("wide", isWide);
  render(
    html`<header><h2>${title}</h2><button @click=${() => dialog.close()}>${close}</button></header>${content}`,
    dialog,
  );
  dialog.addEventListener("close", () => dialog.remove());
  (opener.closest(".calculator") ?? opener.parentElement)?.append(dialog);
  dialog.showModal();
  const top = Math.min(opener.getBoundingClientRect().top - 40, innerHeight - dialog.offsetHeight - 12);
  dialog.style.marginTop = `${Math.max(12, top)}px`;
  return dialog;
}

function showText(opener: HTMLElement, title: string, advice: string, text: string): void {
  const content = html`<p>${advice}</p><textarea readonly rows="10" aria-label=${title} .value=${text}></textarea>`;
  const field = showDialog(opener, title, content).querySelector("textarea");
  field?.focus({ preventScroll: true });
  field?.select();
}

/** Copies text, or shows it to be copied by hand where the clipboard is forbidden. */
export async function copyText(text: string, button: HTMLElement): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    return showText(
      button,
      "Copy this text",
      "The clipboard is not available here. The text is selected, ready to copy.",
      text,
    );
  }
  const confirmation = Object.assign(document.createElement("span"), { className: "copied" });
  confirmation.setAttribute("role", "status");
  button.append(confirmation);
  confirmation.textContent = "Copied";
  setTimeout(() => confirmation.remove(), CONFIRM_MS);
}

/** Starts a download, and says whether it is sure to begin: a frame cannot tell if its sandbox let it through. */
function startDownload(name: string, content: BlobPart): boolean {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return window.top === window && (window.origin !== "null" || location.protocol === "file:");
}

export function saveText(name: string, text: string, button: HTMLElement): void {
  if (startDownload(name, text)) return;
  showText(button, name, `If no download began, this site forbids it. Copy the text and save it as ${name}.`, text);
}

/** For what cannot be copied by hand. */
export function saveFile(name: string, content: BlobPart, button: HTMLElement): void {
  if (startDownload(name, content)) return;
  showDialog(
    button,
    name,
    html`<p>If no download began, this site forbids it. Open the calculator in a tab of its own.</p>`,
  );
}
