import { html, nothing, type TemplateResult } from "lit";
import type { Assignment } from "../../model/exercises.ts";
import { assignmentFragment } from "../../model/exercises.ts";
import { canWritePage, writePage } from "../../sharing/own-page.ts";
import { scormPackage } from "../../sharing/scorm.ts";
import type { Calculator } from "../../state/calculator.ts";
import { SCORING_RULE } from "../../state/homework/score.ts";
import { saveFile } from "../../ui/deliver.ts";
import { disclosure } from "../../ui/disclosure.ts";
import { frameWay, snippet, way, webAddress } from "../../ui/ways.ts";
import type { Form } from "./form.ts";
import { assignmentFields, slugOf } from "./form.ts";

function ways(calculator: Calculator, assignment: Assignment): TemplateResult {
  const fragment = assignmentFragment(assignment);
  const page = webAddress(calculator);
  const name = slugOf(assignment.title);
  const download = (label: string, save: (page: string, button: HTMLElement) => void): TemplateResult =>
    html`<button class="primary" @click=${(event: Event) => save(writePage(calculator, fragment), event.currentTarget as HTMLElement)}>${label}</button>`;
  const files = [
    way(
      "SCORM package",
      "For Moodle and other course sites. They give the student’s number, and get the score.",
      download("Download the zip", (text, button) =>
        saveFile(`${name}-scorm.zip`, scormPackage(assignment.title, text), button),
      ),
    ),
    way(
      "One file",
      "It works offline. Students hand in a receipt.",
      download("Download the file", (text, button) => saveFile(`${name}.html`, text, button)),
    ),
  ];
  return html`<div class="ways">
    ${canWritePage(calculator) ? files : way("SCORM package, one file", "The calculator’s own page makes these.", nothing)}
    ${page ? way("Link", "Students type their number, and hand in a receipt.", snippet("link", `${page}#${fragment}`)) : nothing}
    ${frameWay(calculator, fragment, "Students hand in a receipt.")}
  </div>`;
}

/** `assignment` is undefined while the form does not give one. */
export function assignmentTab(
  calculator: Calculator,
  form: Form,
  assignment: Assignment | undefined,
  status: unknown,
  trial: (assignment: Assignment) => unknown,
): TemplateResult {
  return html`<p>Each student gets exercises of their own, of like difficulty, from their student number and the title.</p>
    ${assignmentFields(form)}${status}
    ${assignment ? html`${disclosure("Try it as a student", () => trial(assignment))}${ways(calculator, assignment)}` : nothing}
    <p class="aside"><b>This is formative work.</b> The assignment shows no solution, but a student can always open the calculator elsewhere,
      and one who can program can forge a score. ${SCORING_RULE}</p>`;
}
