import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { compose, explain, solutionSet, solve, solveRelation } from "../../dist/package/index.js";
import { inRoot } from "../../wasm/toolchain/shell.mjs";
import { endlessProblem, PAPER, pairs, searchProblem } from "./problems.js";
import { scratchFolder } from "./scratch.js";

const folder = scratchFolder(afterAll);

const THIRD = { operator: "product", c: [1, 2], D: [[0.9, 0.3]], b2: [0.3] };
const RELATION = { P: [[0.5, 1]], R: [[0.5, 0.2]] };
const COMPOSITION = { P: [[0.2], [0.9]], Q: [[0.5, 1]] };
const FILES = {
  "set/a.json": PAPER[0],
  "set/b.json": { ...THIRD, b2: [1.5] },
  "set/c.json": THIRD,
  "set/.hidden": {},
  "system.json": pairs(3),
  "relation.json": RELATION,
  "composition.json": COMPOSITION,
  "endless.json": endlessProblem(),
  "large.json": searchProblem(25),
};
for (const name of ["set", "empty"]) mkdirSync(join(folder, name));
for (const [name, posed] of Object.entries(FILES)) writeFileSync(join(folder, name), JSON.stringify(posed));

function start(args, input = "") {
  const child = spawn(process.execPath, [inRoot("dist/package/command-line.js"), ...args], { cwd: folder });
  onTestFinished(() => child.kill("SIGKILL"));
  const text = { stdout: "", stderr: "" };
  for (const name of Object.keys(text)) child[name].setEncoding("utf8").on("data", (chunk) => (text[name] += chunk));
  if (input) child.stdin.end(input);
  return { child, ended: once(child, "close").then(([status]) => ({ status, ...text })) };
}

const run = (args, input) => start(args, input).ended;
const linesOf = ({ stdout }) => stdout.trimEnd().split("\n").map(JSON.parse);

test("prints exact numbers, from standard input too", async () => {
  expect(await run(["-"], JSON.stringify(THIRD))).toEqual({
    status: 0,
    stdout:
      "status     optimal\nobjective  1/3 (about 0.3333333333333333)\nx          1/3  0\nmaximum    1  1\ne          1\n",
    stderr: "",
  });
});

test("json is what the function for each task returns", async () => {
  const output = await run(["set/a.json", "system.json", "relation.json", "composition.json", "--format=json"]);
  expect(linesOf(output)).toEqual(
    await Promise.all([solve(PAPER[0]), solutionSet(pairs(3)), solveRelation(RELATION), compose(COMPOSITION)]),
  );
});

test("text serves the other tasks", async () => {
  const { stdout } = await run(["relation.json", "composition.json"]);
  expect(stdout).toMatch(/^parts\(2\)\.minimal +0\.2 +0\n +0 +0\.2$/m);
  expect(stdout).toContain("\n==> composition.json <==\nstatus  composed\nR       0.2  0.2\n        0.5  0.9\n");
});

test.each(["latex", "markdown"])("%s is the worked solution", async (format) => {
  expect((await run(["--format", format, "set/c.json"])).stdout).toBe(await explain(THIRD, { format }));
});

test("goes through a folder and past bad files, and then fails", async () => {
  const output = await run(["missing.csv", "set", "empty", "--format", "json"]);
  expect(linesOf(output).map(({ status, code }) => code ?? status)).toEqual([
    ...["unreadable", "optimal", "outsideUnitInterval", "optimal", "emptyFolder"],
  ]);
  expect(output.stderr).toMatch(/^.*missing\.csv: There is no such file\.\n.*b\.json: b2, row 1.*\n.*empty: .*\n$/);
  expect(output.status).toBe(1);
});

const withStray = (text) => `tolerance = 3;\n${text}`;

test("tells what it passed over, and that a list is not complete", async () => {
  const passed = await run(["-"], withStray("c = [1]; D = [1]; b2 = [0.5]; operator = 'min';"));
  expect(passed).toMatchObject({ status: 0, stderr: expect.stringMatching(/standard input: .*tolerance/) });
  const cut = await run(["system.json", "--limit", "2", "--format", "json"]);
  expect(linesOf(cut)).toEqual([await solutionSet(pairs(3), { limit: 2 })]);
  expect(cut.stderr).toContain("not complete");
});

test("the time limit holds for each file, and a pipe gets no progress", async () => {
  const output = await run(["endless.json", "set/a.json", "--time-limit", "0.6", "--format", "json"]);
  expect(linesOf(output).map(({ status }) => status)).toEqual(["stopped", "optimal"]);
  expect(output).toMatchObject({ status: 0, stderr: "" });
});

test("Ctrl+C answers with the best point, and leaves the other files", async () => {
  const { c, D, b2 } = endlessProblem();
  const script = Object.entries({ c, D, b2, lambda: 1 }).map(([name, value]) => `${name} = ${JSON.stringify(value)}`);
  const { child, ended } = start(["-", "set/a.json", "--format", "json"], withStray(script.join("\n")));
  // The note on what was passed over comes as the search begins.
  await Promise.race([once(child.stderr, "data"), ended]);
  child.kill("SIGINT");
  const output = await ended;
  expect(linesOf(output)).toMatchObject([{ status: "stopped", x: { length: c.length } }]);
  expect(output).toMatchObject({ status: 130, stderr: expect.stringContaining("1 file left") });
});

test("a closed pipe ends it quietly", async () => {
  const { child, ended } = start(["large.json", "endless.json", "--format", "latex"]);
  child.stdout.destroy();
  expect(await ended).toMatchObject({ status: 0, stderr: "" });
});

test.each([
  [[], "Name a file"],
  [["set", "--fromat", "json"], "“--fromat” is not an option"],
  [["set", "--format"], "--format needs a value"],
  [["set", "--format", "pdf"], "“pdf” is not text, json, latex or markdown"],
  [["set", "--time-limit", "-1"], "“-1” is not a number of seconds"],
  [["set", "--limit", "1.5"], "“1.5” is not a whole number"],
  [["-", "-"], "only once"],
])("refuses %j", async (args, message) => {
  expect(await run(args)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test("has help and a version", async () => {
  expect(await run(["--help"])).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Usage.*--time-limit/s) });
  expect((await run(["--version"])).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});
