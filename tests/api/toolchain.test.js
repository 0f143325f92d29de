// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are source code for the bundler

import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { findProgram, inRoot } from "../../wasm/toolchain/shell.mjs";
import { bundleScript } from "../../web/plugins/bundle-script.mjs";
import { checkBudget, checkCredits } from "../../web/plugins/release-checks.mjs";
import { scratchFolder } from "./scratch.js";

describe("a classic script", () => {
  async function scriptOf(source, name = "entry.ts") {
    const entry = join(scratchFolder(), name);
    writeFileSync(entry, source);
    return (await bundleScript(entry)).code;
  }

  test("is ASCII, safe inside a page, and means what its source meant", async () => {
    const source = [
      "const tex = String.raw, html = (texts, ...values) => texts.join('|') + values;",
      "export const leaked = [tex`\\frac{λ}{${tex`◇\\${x}`}${(1, 2)}}</script>`, tex`\\alpha`, '\\\\λ𝜆<!--',",
      "  /^[λ𝜆]$/u.test('𝜆'), html`<p>≤\n     <b>${1}</b>`, html`<pre>a\n  b</pre>`];",
      "report(JSON.stringify(leaked));",
    ];
    const script = await scriptOf(source.join("\n"));
    expect(script).toMatch(/^[\n -~]+$/);
    expect(script).not.toMatch(/<\/?script/);

    let values;
    const globals = { report: (json) => (values = JSON.parse(json)) };
    runInNewContext(script, globals);
    expect(values).toEqual([
      "\\frac{λ}{◇\\${x}2}</script>",
      "\\alpha",
      "\\λ𝜆<!--",
      true,
      "<p>≤\n<b>|</b>1",
      "<pre>a\n  b</pre>",
    ]);
    expect(Object.keys(globals)).toEqual(["report"]);
  });

  test("is refused where the minifier cannot make it so", async () => {
    await expect(scriptOf("report('<!--', '<script>')")).rejects.toThrow("not safe inside HTML");
    await expect(scriptOf("report('<!-- -->', '<script>')")).resolves.toContain("<script>");
    await expect(scriptOf("report`λ`", "package.js")).rejects.toThrow("not ASCII");
  });
});

describe("a release", () => {
  const modules = (...names) => names.map((name) => inRoot("node_modules", name, "index.js"));

  test("keeps to the size budget", () => {
    expect(() => checkBudget(350_000)).not.toThrow();
    expect(() => checkBudget(350_001)).toThrow("over its budget");
  });

  test("credits what it bundles", () => {
    expect(() => checkCredits(modules("lit-html", "temml", "@lit/reactive-element"))).not.toThrow();
    expect(() => checkCredits(modules("temml", "glpk.js"))).toThrow("bundled packages: glpk.js.");
  });

  test("holds the page, the element and the package, and no file that they would have to fetch", () => {
    expect(readdirSync(inRoot("dist")).sort()).toEqual(["fri-calculator.js", "index.html", "package"]);
    expect(readdirSync(inRoot("dist/package")).sort()).toEqual([
      "command-line.js",
      "core.js",
      "element.js",
      "index.js",
      "types",
    ]);
    expect(readFileSync(inRoot("dist/package/core.js"), "utf8")).not.toContain("import.meta");
  });

  test("opens its element with the notices, in ASCII", () => {
    const script = readFileSync(inRoot("dist/fri-calculator.js"), "utf8");
    expect(script.slice(0, 20)).toContain("/*!\nMIT License");
    expect(script.match(/[\u0080-\uffff]/)).toBeNull();
  });

  test("has no :has() in its styles, which would restyle every cell at each change", () => {
    expect(readFileSync(inRoot("dist/index.html"), "utf8").match(/.{20}:has\(/)).toBeNull();
  });

  test("names no registry in its lock file", () => {
    expect(readFileSync(inRoot("package-lock.json"), "utf8")).not.toContain('"resolved"');
  });
});

describe("set-up", () => {
  const onDebian = existsSync("/etc/debian_version");

  /** Asks for the tools of a build where PATH holds only these shell scripts. */
  function requireBuildTools(scripts, options = {}) {
    const folder = scratchFolder();
    symlinkSync(findProgram("env"), join(folder, "env"));
    for (const [name, body] of Object.entries(scripts))
      writeFileSync(join(folder, name), `#!/bin/sh\n${body}`, { mode: 0o755 });
    const program = `import { requireTools } from "./wasm/toolchain/install.mjs";
      await requireTools(["build"], ${JSON.stringify(options)}).catch((error) => { console.log(error.message); process.exit(1); });`;
    return spawnSync(process.execPath, ["--input-type=module", "-e", program], {
      cwd: inRoot(),
      env: { PATH: folder },
      encoding: "utf8",
    });
  }
  const debian = (apt) => ({ cmake: "", make: "", sudo: 'shift; "$@"', "apt-get": `echo "apt-get $*"; ${apt}` });

  test("says what to install where there is no apt-get", () => {
    const { status, stdout } = requireBuildTools({ make: "" });
    expect(status).toBe(1);
    expect(stdout).toMatch(/Emscripten 3.*\n.*CMake 3/);
    expect(stdout).not.toContain("Make\n");
  });

  test("uses an emsdk on PATH", () => {
    expect(requireBuildTools({ "em++": "", cmake: "", make: "" })).toMatchObject({ status: 0, stdout: "" });
  });

  test.runIf(onDebian)("installs only the missing packages, and says which", () => {
    const { status, stdout } = requireBuildTools(debian(': > "$PATH/em++"'));
    expect(stdout).toBe(
      "These system packages are missing: emscripten.\napt-get update\napt-get install -y --no-install-recommends emscripten\n",
    );
    expect(status).toBe(0);
  });

  test.runIf(onDebian)("gives the command when it cannot, or must not, install", () => {
    for (const attempt of [requireBuildTools(debian("exit 100")), requireBuildTools(debian(""), { install: false })]) {
      expect(attempt.status).toBe(1);
      expect(attempt.stdout).toContain("sudo apt-get install emscripten");
    }
  });
});
