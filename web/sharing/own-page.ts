/** Absent in Node and in a module, and without an address where the script is inline. It is known only at start-up. */
export const script = globalThis.document?.currentScript as HTMLScriptElement | null | undefined;
const blankPages = new WeakMap<object, HTMLElement>();

/** Lets a calculator hand out copies of the page that it is in. Call it before anything changes the page. */
export function rememberPage(calculator: object): void {
  blankPages.set(calculator, document.documentElement.cloneNode(true) as HTMLElement);
}

export function canWritePage(calculator: object): boolean {
  return blankPages.has(calculator);
}

/** The whole calculator as one file, with the fragment of a link, of any length, in `<html data-link>`. */
export function writePage(calculator: object, fragment: string): string {
  const page = blankPages.get(calculator) as HTMLElement;
  // A server or a browser extension may have added scripts of its own.
  for (const other of page.querySelectorAll("script")) if (other.text !== script?.text) other.remove();
  page.dataset.link = fragment;
  return `<!doctype html>\n${page.outerHTML}\n`;
}
