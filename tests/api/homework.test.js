import { expect, test } from "vitest";
import { exerciseSheet, generateProblem, solutionSet, solve } from "../../dist/package/index.js";
import { isRounded } from "../../wasm/index.ts";
import { decimal } from "../../web/model/decimals.ts";
import { readAssignment } from "../../web/model/exercises.ts";
import { exerciseFor, studentOf } from "../../web/state/homework/drawing.ts";
import { marked, marksCsv } from "../../web/state/homework/marking.ts";
import { receiptsIn, writeReceipt } from "../../web/state/homework/receipt.ts";
import { Attempt } from "../../web/state/practice/attempt.ts";
import { readRecord } from "../../web/state/practice/record.ts";
import { jsonFixture } from "./problems.js";

const assignmentOf = (fragment) => readAssignment((name) => new URLSearchParams(fragment).get(name));
const WEEK_4 = assignmentOf("title=Week+4&count=2");
const PINNED = jsonFixture("version-2/homework.json");

async function finishedBy(student, assignment = WEEK_4) {
  const records = [];
  for (let index = 0; index < assignment.count; index++) {
    const attempt = new Attempt(await exerciseFor(assignment, student, index));
    const { step3, minimal, optimum } = attempt.shown.trace;
    const none = [...Array(assignment.rows).fill(""), "ticked"];
    const give = (...answers) => answers.map((typed) => Object.assign(attempt, { typed }).check(false));
    const typed = (values) => values.map((value) => (isRounded(value) ? decimal(value, 5) : value));
    give(none, none, typed(step3.maximum), none, ...minimal.corners.map(({ x }) => typed(x)));
    attempt.claimAll();
    give(typed(optimum.x), typed([optimum.check.objective]));
    records.push(attempt.record);
  }
  return { assignment, student, records };
}

async function table(pile, assignment = WEEK_4) {
  let rows = [];
  for await (rows of marked(receiptsIn(pile), assignment));
  return rows;
}

test.each(PINNED)("the receipt of $student for $link keeps its score", async ({ link, receipt, student, score }) => {
  expect(await table(receipt, assignmentOf(link))).toMatchObject([{ student, score, remark: "" }]);
});

test("a class gets different exercises, with one λ and as many minimal solutions", async () => {
  const drawn = await Promise.all(Array.from({ length: 40 }, (_, k) => exerciseFor(WEEK_4, `s${k}`, 0)));
  const distinct = (part) => new Set(drawn.map((shown) => JSON.stringify(part(shown)))).size;
  expect(distinct(({ solved }) => solved.draft)).toBe(40);
  expect(distinct(({ solved, trace }) => [solved.draft.lambda, trace.minimal.corners.length])).toBe(1);
});

test("with mixed outcomes, each exercise has one outcome for the whole class", async () => {
  const mixed = assignmentOf("title=Mixed&count=8&outcome=any");
  const stops = (student) =>
    Promise.all(Array.from({ length: 8 }, async (_, k) => (await exerciseFor(mixed, student, k)).trace.stop?.step));
  expect(await stops("ana")).toEqual(await stops("ben"));
  expect(new Set(await stops("ana")).size).toBeGreaterThan(1);
});

test("the largest assignment with irrational answers fits what a platform keeps", async () => {
  const assignment = assignmentOf("title=Roots&count=20&variables=10&rows=10&operator=dombi");
  const receipt = writeReceipt(await finishedBy("ana", assignment));
  expect(receipt.length).toBeLessThan(4096);
  expect(await table(receipt, assignment)).toMatchObject([{ score: 100, remark: "" }]);
});

test("spaces, case and the script of the digits do not make another student", () => {
  expect([" S-۱۲ ", "s-1 2", "Ｓ-12"].map(studentOf)).toEqual(["s-12", "s-12", "s-12"]);
});

test("a receipt outlasts a mail program's line breaks and quoting", async () => {
  const receipt = writeReceipt(await finishedBy("a;[b]%+c"));
  const quoted = receipt.replace(/.{1,20}/g, "> $&\r\n");
  expect(await table(`Dear teacher,\n${quoted}Thanks`)).toEqual([
    { student: "a;[b]%+c", finished: 2, mistakes: 0, hints: 0, score: 100, remark: "" },
  ]);
});

test("no changed character or cut leaves a receipt that counts", async () => {
  const receipt = writeReceipt(await finishedBy("ana"));
  const spoilt = [...receipt].flatMap((sign, at) => [
    receipt.slice(0, at) + (sign === "7" ? "8" : "7") + receipt.slice(at + 1),
    receipt.slice(0, at),
  ]);
  expect(spoilt.flatMap(receiptsIn).filter(({ fault }) => !fault)).toEqual([]);
  expect([receipt.slice(0, -9), receipt.slice(9)].map((part) => receiptsIn(part)[0].fault)).toEqual([
    "damaged",
    "damaged",
  ]);
});

test("answers are judged again, and repeated and foreign receipts are marked", async () => {
  const ana = await finishedBy("ana");
  const early = { ...ana, records: [ana.records[0], readRecord()] };
  const others = await Promise.all(
    ["title=Week+5&count=2", "title=Week+4&count=2&rows=2"].map((link) => finishedBy("cy", assignmentOf(link))),
  );
  const rows = await table([early, ana, { ...ana, student: "ben" }, ...others].map(writeReceipt).join(" "));
  expect(rows.map(({ student, score, remark }) => [student, score, remark])).toEqual([
    ["ana", undefined, "Repeated: another receipt counts"],
    ["ana", 100, ""],
    ["ben", 0, "Some answers are wrong, so it was not made here"],
    ["cy", undefined, "For another assignment: “Week 5”"],
    ["cy", undefined, "For another assignment: “Week 4”, with other settings"],
  ]);
});

test.each([
  ["=1+1", `"'=1+1"`],
  ["@a", `"'@a"`],
  ["00123", `"'00123"`],
  ["12e3", `"'12e3"`],
  ["1234567890123456789", `"'1234567890123456789"`],
  ['a,"b"', `"a,""b"""`],
  ["123", '"123"'],
])("the student %s stays text in a spreadsheet", (student, cell) => {
  expect(marksCsv([{ student, remark: "" }]).split("\r\n")[1]).toBe(`${cell},,,,,""`);
});

const SHEETS = { seed: 5, count: 3, variables: 3, rows: 2, format: "markdown" };

test("sheets are the numbered exercises, and only the key has their answers", async () => {
  const { sheet, key } = await exerciseSheet(SHEETS);
  expect(sheet.match(/^## .*/gm)).toEqual(["## Exercise 5", "## Exercise 6", "## Exercise 7"]);
  expect(sheet.match(/Name:/g)).toHaveLength(3);
  expect(sheet).toContain("\\varphi(a, x) =");
  expect(sheet).not.toMatch(/operator:|lambda:|Minimal:|Step/);
  const { c, ...system } = await generateProblem({ seed: 6, variables: 3, rows: 2 });
  const written = (point) => `(${point.map(({ value }) => `$${value}$`).join(", ")})`;
  const answers = key.split("## Exercise ")[2];
  for (const point of (await solutionSet(system)).minimal) expect(answers).toContain(written(point.x));
  expect(answers).toContain(`= ${(await solve({ c, ...system })).objective.value}$`);
  expect(key).not.toContain("Step 1");
  expect((await exerciseSheet({ ...SHEETS, working: true })).key.match(/## Step 1/g)).toHaveLength(3);
});

test.each([{ count: 0 }, { count: 201 }, { rows: 11 }, { format: "pdf" }, { working: "yes" }, { copies: 2 }])(
  "exerciseSheet refuses %o",
  async (change) => {
    await expect(exerciseSheet({ ...SHEETS, ...change })).rejects.toMatchObject({
      name: "ProblemError",
      field: Object.keys(change)[0],
    });
  },
);
