// The readers' one rule: change any number or relation sign, and the result changes, the input is refused, or that
// place is reported as passed over.

import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ProblemError } from "../../wasm/problem/errors/problem-error.ts";
import { readMatrix } from "../../web/formats/parse-matrix.ts";
import { readAnswered } from "../../web/formats/parse-problem.ts";
import { decodeText } from "../../web/formats/text/text.ts";
import { readWorkbook } from "../../web/formats/xlsx/workbook.ts";
import { MATRICES, PROBLEMS } from "./fixtures/inputs/modelled.js";
import { fixture, jsonFixture } from "./problems.js";

/** Found without the readers' tokeniser. The digits of a name, such as x1 or b^2, are no number. */
const TARGET = /(?<![\p{L}\d_.]|_ ?\{ ?|b\^\{?)\d*\.?\d+|<=|>=|[≤≥]|\\[lg]eq?\b|(?<![<>:=])=(?!=)/gu;
/** Markup and a console's own labels, whose numbers and signs say nothing of the problem. */
const LAYOUT =
  /^.*\\begin\{document\}|\\(?:tag|begin\{\w+\})(?:\{\S*\}|\[[^\]]*\])|\\\\\[\w+\]|(?:In|Out) ?\[\d+\]:?=?|octave:\d+|\[,\d+\]|\[\d+,\]|(?<=,)=(?=\d)/gs;
const SIGNS = ["≤", "≥", "="];

const files = ["inputs/problems", "inputs/workbooks", "version-1", "version-2"].flatMap((folder) =>
  readdirSync(fixture(folder)).map((file) => {
    const bytes = readFileSync(fixture(`${folder}/${file}`));
    return [file, file.endsWith("xlsx") ? readWorkbook(bytes).at(-1).text : decodeText(bytes), readAnswered];
  }),
);
const SAMPLES = [
  ...files,
  ...[...jsonFixture("inputs/texts.json"), ...jsonFixture("inputs/pastes.json")].map(({ name, text, matrix }) => [
    name,
    text,
    matrix ? readMatrix : readAnswered,
  ]),
  ...MATRICES.map(([name, text]) => [name, text, readMatrix]),
  ...PROBLEMS.map(([name, text]) => [name, text, readAnswered]),
];

function outcome(read, text) {
  try {
    const { passedOver, ...result } = read(text);
    return { result: JSON.stringify(result), passedOver };
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
  }
}

let seed = 2020;
function pick(choices) {
  seed = (seed * 48_271) % 2_147_483_647;
  return choices[seed % choices.length];
}

function changed(target) {
  if (/\d$/.test(target))
    return target.slice(0, -1) + pick([..."0123456789"].filter((digit) => digit !== target.at(-1)));
  const sign = /<|≤|l/.test(target) ? "≤" : />|≥|g/.test(target) ? "≥" : "=";
  return pick(SIGNS.filter((other) => other !== sign));
}

test("no number and no relation sign of any sample is dropped in silence", () => {
  const silent = [];
  let count = 0;
  for (const [name, text, read] of SAMPLES) {
    const before = outcome(read, text);
    const searched = before ? text.replace(LAYOUT, (layout) => " ".repeat(layout.length)) : "";
    for (const { 0: target, index } of searched.matchAll(TARGET)) {
      const [start, replacement] = [text.slice(0, index), changed(target)];
      const after = outcome(read, start + replacement + text.slice(index + target.length));
      const line = start.split("\n").length;
      const isReported = (sentence) =>
        sentence.startsWith(`Line ${line}: `) && (sentence.includes(replacement) || sentence.includes("…"));
      count++;
      if (after?.result === before.result && !after.passedOver.some(isReported))
        silent.push(`${name}: ${start.slice(-15)}[${target} to ${replacement}]`);
    }
  }
  expect(silent).toEqual([]);
  expect(count).toBeGreaterThan(1500);
});
