import { defineConfig } from "vite";
import { inRoot } from "../wasm/toolchain/shell.mjs";
import { checkScripts } from "./plugins/check-scripts.mjs";
import { generatedModules } from "./plugins/generated-modules.mjs";
import { inlinePage } from "./plugins/inline-page.mjs";
import { joinChunks } from "./plugins/join-chunks.mjs";
import { chunkedScript, esModules } from "./plugins/outputs.mjs";
import { releaseChecks } from "./plugins/release-checks.mjs";
import { staticImports } from "./plugins/static-imports.mjs";
import { templates } from "./plugins/templates.mjs";
import { watchCore } from "./plugins/watch-core.mjs";

const element = inRoot("web/entries/element.ts");
const commandLine = inRoot("web/entries/command-line/main.ts");

export default defineConfig({
  root: inRoot("web"),
  publicDir: false,
  appType: "mpa",
  server: { port: Number(process.env.PORT ?? 5173) },
  plugins: [
    generatedModules(),
    watchCore(),
    staticImports(),
    templates(),
    checkScripts(),
    joinChunks(),
    inlinePage(),
    releaseChecks(),
  ],
  builder: { sharedPlugins: true },
  build: { outDir: inRoot("dist"), emptyOutDir: false },
  environments: {
    client: chunkedScript("index", inRoot("web/index.html")),
    element: chunkedScript("fri-calculator", element),
    package: esModules(
      { index: inRoot("web/entries/package.ts"), element, "command-line": commandLine },
      inRoot("dist/package"),
    ),
  },
});
