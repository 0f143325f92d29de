import "./element.ts";
import { loadCore } from "../../wasm/index.ts";
import { CalculatorElement } from "../app/calculator-element.ts";
import { handleKeys, handleTransfer } from "../app/gestures.ts";
import { reportToParent } from "../app/shell/frame.ts";
import { followLinks } from "../app/shell/links.ts";
import { PANELS } from "../model/view.ts";
import { rememberPage } from "../sharing/own-page.ts";

const root = document.documentElement;
const element = new CalculatorElement();
const { calculator } = element;
const forever = new AbortController().signal;

rememberPage(calculator);
// Nobody else can open an about:srcdoc, blob: or data: address.
if (/^(https?|file):/.test(location.href)) calculator.pageAddress = location.href.split("#")[0];
calculator.addEventListener("change", () => {
  const { theme, panels, mode } = calculator.view;
  if (root.dataset.theme !== theme) root.dataset.theme = theme;
  root.classList.toggle("trimmed", panels.length < PANELS.length);
  root.classList.toggle("presenting", mode === "present");
  root.classList.toggle("bare", mode === "present" || mode === "assignment");
  root.classList.toggle("stepless", !panels.includes("steps"));
});
// Exam sheets go on paper without the page around them.
addEventListener("beforeprint", () => root.classList.toggle("sheets", calculator.toPrint !== undefined));
if (parent !== window) reportToParent(root);
handleKeys(root, calculator, forever);
handleTransfer(root, calculator, forever);
// Not from the top level: every abort takes a stack trace, and one through this script makes V8 parse all of it again.
queueMicrotask(async () => {
  // With the core at hand the first frame has the answer, and none is laid out without it. A failure is told there too.
  const ready = Promise.all([
    loadCore().catch(() => undefined),
    followLinks(element, root.dataset.link ?? "", document.querySelector("nav") as HTMLElement),
  ]);
  element.holdUntil(ready);
  // At once, since the page around a frame may look for the element as soon as the frame has loaded.
  document.querySelector("main")?.append(element);
  await ready;
  document.querySelector("main > p")?.remove();
});
