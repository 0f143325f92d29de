import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { exerciseSheet, explain, generateProblem } from "../../../dist/package/index.js";
import { AWKWARD, cases, searchProblem } from "../problems.js";
import { scratchFolder } from "../scratch.js";

const ALL = ["paper", "edges", "operators", "generated"].flatMap(cases);

/** Compiles the bodies of the documents as one, to start pdflatex once. Returns its log. */
function compile(documents) {
  const folder = scratchFolder();
  const pieces = documents.map((text) => text.split(/\\(?:begin|end)\{document\}/));
  const preamble = new Set(pieces.flatMap(([head]) => head.split("\n")));
  const body = pieces.map(([, middle]) => middle).join("\\clearpage");
  writeFileSync(join(folder, "all.tex"), `${[...preamble].join("\n")}\n\\begin{document}${body}\\end{document}`);
  execFileSync("pdflatex", ["-interaction=nonstopmode", "-halt-on-error", "all.tex"], { cwd: folder });
  return readFileSync(join(folder, "all.log"), "latin1");
}

test("the worked solution compiles with pdflatex and stays within the margins", async () => {
  const problems = [...ALL.map(({ problem }) => problem), searchProblem(14), searchProblem(40), AWKWARD];
  const documents = problems.flatMap((problem) =>
    [4, "fractions"].map((numbers) => explain(problem, { format: "latex", numbers })),
  );
  const log = compile(await Promise.all(documents));
  expect(log).toContain("Output written");
  expect(log.match(/^(Overfull|Missing character).*/gm)).toBeNull();
});

test("so do solution sets, relation equations, exam sheets and their keys", async () => {
  const documents = [];
  for (const outcome of ["optimal", "step1", "step3"]) {
    for (const task of ["optimum", "solutions"]) {
      for (const size of [2, 4, 10]) {
        const options = { seed: 1, variables: size, rows: size, outcome, task };
        documents.push(
          ...Object.values(await exerciseSheet({ ...options, count: 2, format: "latex", working: size < 10 })),
        );
      }
    }
  }
  const { A: P, D: R } = await generateProblem({ seed: 1, variables: 3, rows: 3 });
  for (const relation of [
    { P, R },
    { Q: P, R },
    { P, Q: R },
    { P, R: P },
    { Q: P, R: [P[0]] },
  ])
    documents.push(await explain({ operator: "min", ...relation }, { format: "latex" }));
  const log = compile(documents);
  expect(log).toContain("Output written");
  expect(log.match(/^(Overfull|Missing character).*/gm)).toBeNull();
});
