// The Markdown export, as GitHub's parser and Pandoc read it.
import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { explain } from "../../../dist/package/index.js";
import { problemOf } from "../../../web/model/draft.ts";
import { EXAMPLES } from "../../../web/model/examples.ts";
import { AWKWARD, COURSES, cases, searchProblem } from "../problems.js";

const POSED = [
  ...EXAMPLES.map(({ draft }) => problemOf(draft)),
  ...["paper", "edges", "operators", "generated"].flatMap(cases).map(({ problem }) => problem),
  ...COURSES,
  searchProblem(14),
  searchProblem(40),
  AWKWARD,
];

function convert(program, options, input) {
  const { status, stdout, stderr } = spawnSync(program, options, { input, encoding: "utf8", maxBuffer: 1 << 28 });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return stdout;
}

const formulasIn = (text) => [...text.matchAll(/\$\$(.+?)\$\$|\$(.+?)\$/g)].map((found) => found[1] ?? found[2]);
const count = (text, pattern) => text.match(pattern)?.length ?? 0;
const RULE = /^\| ---:/gm;

describe.each([4, "fractions"])("with numbers: %s", async (numbers) => {
  const documents = await Promise.all(POSED.map((posed) => explain(posed, { format: "markdown", numbers })));
  // Problems share most of their wording, and Pandoc is slow.
  const markdown = [...new Set(documents.flatMap((text) => text.trim().split("\n\n")))].join("\n\n");

  test("cmark-gfm leaves every formula as it is, and finds every table and mark", () => {
    const whole = documents.join("\n");
    const html = convert("cmark-gfm", ["-e", "table", "-e", "strikethrough", "-e", "autolink"], whole);
    expect(formulasIn(html)).toEqual(formulasIn(whole));
    expect(count(html, /<table>/g)).toBe(count(whole, RULE));
    const words = html.replace(/\$\$.+?\$\$|\$.+?\$/g, "\0");
    expect(words.match(/.*([*~|\\$]|<a |omitted).*/g)).toBeNull();
    // GitHub takes a dollar sign for maths only where it stands apart from words.
    expect(words.match(/.*([^\s(>]\0|\0[\w\0]).*/g)).toBeNull();
  });

  test("Pandoc finds the same formulas and tables", () => {
    const [formulas, kinds] = [[], []];
    JSON.parse(convert("pandoc", ["-f", "markdown", "-t", "json"], markdown), (_, node) => {
      if (node?.t === "Math") formulas.push(node.c[1]);
      else if (node?.t) kinds.push(node.t);
      return node;
    });
    expect(formulas).toEqual(formulasIn(markdown).map((tex) => tex.replace(/ +/g, " ")));
    expect(kinds.filter((kind) => kind === "Table")).toHaveLength(count(markdown, RULE));
    expect(kinds.filter((kind) => /^Raw|Link|Cite|script|Code/.test(kind))).toEqual([]);
  });

  test("Pandoc converts every formula without a warning", () => {
    const html = convert("pandoc", ["-f", "markdown", "-t", "html", "--mathml", "--fail-if-warnings"], markdown);
    expect(count(html, /<math/g)).toBe(formulasIn(markdown).length);
  });

  test("has no character that pdflatex lacks", () => {
    expect(markdown.match(/[^\n -~–…Łé×]/g)).toBeNull();
  });
});
