// The package as users get it: installed outside the checkout, from a tarball and from a git URL.

import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { build, preview } from "vite";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { findProgram, inRoot, root } from "../../../wasm/toolchain/shell.mjs";
import { launchChromium } from "../../browser/support/browsers.js";
import { scratchFolder } from "../scratch.js";

const scratch = scratchFolder(afterAll);

// The settings of the npm that runs these tests would otherwise reach the npm that they run.
const userEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_config_(local_)?prefix$/.test(name)),
);

async function output(cwd, command, args, env = userEnv) {
  const { stdout } = await promisify(execFile)(command, args, { cwd, env, maxBuffer: 1 << 26 }).catch((error) => {
    throw new Error(error.message + error.stdout);
  });
  return stdout.trim();
}

const install = (app, source, env) => output(app, "npm", ["install", "--prefer-offline", "--no-audit", source], env);

async function installTarball(app) {
  await output(root, "npm", ["pack", "--pack-destination", app]);
  const tarball = readdirSync(app).find((name) => name.endsWith(".tgz"));
  const noCompilers = join(scratch, "bin");
  mkdirSync(noCompilers);
  for (const name of ["node", "npm", "sh"]) symlinkSync(findProgram(name), join(noCompilers, name));
  await install(app, `./${tarball}`, { ...userEnv, PATH: noCompilers });
}

/** Installs from a new repository that holds the working tree, so that uncommitted changes are tested too. */
async function installFromGit(app) {
  const repository = join(scratch, "repository");
  const files = await output(root, "git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  for (const file of files.split("\0"))
    if (file && existsSync(inRoot(file))) cpSync(inRoot(file), join(repository, file));
  const git = (...args) =>
    output(repository, "git", ["-c", "user.name=test", "-c", "user.email=test@example.invalid", ...args]);
  await git("init");
  await git("add", "--all");
  await git("commit", "--no-gpg-sign", "--no-verify", "--message", "Snapshot");
  await install(app, `git+${pathToFileURL(repository)}`);
}

// With λ = 1/2, φ is the mean: x1 ≥ 2/5 or x2 ≥ 3/5 meets the row, at a cost of 6/5 or 3/5.
const problem = JSON.stringify({ c: [3, 1], D: [[0.6, 0.4]], b2: [0.5], lambda: "1/2" });

const sources = {
  "package.json": '{ "private": true, "type": "module" }',
  "problem.json": problem,
  "plain.js": `import { solve } from "fri-calculator";
    import "fri-calculator/element";
    console.log((await solve(${problem})).objective.exact);`,
  "index.html":
    '<!doctype html><link rel="icon" href="data:,"><output></output><script type="module" src="./main.ts"></script>',
  "main.ts": `import { type Problem, ProblemError, solve } from "fri-calculator";
    import "fri-calculator/element";
    const problem: Problem = ${problem};
    // @ts-expect-error
    export const wrong: Problem = { c: [1], sense: "least" };
    export const row: number | undefined = new ProblemError("").row;
    solve(problem).then((result) => {
      // @ts-expect-error: an infeasible result has none
      result.objective;
      if (result.status === "optimal") document.querySelector("output")!.textContent = result.objective.exact;
    });`,
};

describe.each([
  ["a tarball, with no compiler", installTarball],
  ["a git URL", installFromGit],
])("installed from %s", (_, installInto) => {
  const app = join(scratch, installInto.name);

  beforeAll(async () => {
    mkdirSync(app);
    for (const [name, text] of Object.entries(sources)) writeFileSync(join(app, name), text);
    await installInto(app);
  }, 1_200_000);

  test("solves in plain Node, where importing the element is harmless", async () => {
    expect(await output(app, process.execPath, ["plain.js"])).toBe("3/5");
  });

  test("has a command line", async () => {
    const line = await output(app, join(app, "node_modules/.bin/fri-calculator"), ["problem.json", "--format", "json"]);
    expect(JSON.parse(line).objective.exact).toBe("3/5");
  });

  test.each([
    ["nodenext", "nodenext"],
    ["preserve", "bundler"],
  ])("has types that check with module %s", async (module, resolution) => {
    const options = [
      "--noEmit",
      "--strict",
      "--target",
      "es2022",
      "--module",
      module,
      "--moduleResolution",
      resolution,
    ];
    expect(await output(app, inRoot("node_modules/.bin/tsc"), [...options, "main.ts"])).toBe("");
  });

  test("solves and defines the element in a Vite app", async () => {
    const config = { root: app, configFile: false, logLevel: "error" };
    await build(config);
    const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
    onTestFinished(() => server.close());
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.goto(server.resolvedUrls.local[0]);
    await expect.poll(() => page.textContent("output")).toBe("3/5");
    expect(await page.evaluate(() => typeof customElements.get("fri-calculator"))).toBe("function");
  });
});
