// Modules that the build generates (web/plugins/generated-modules.mjs).

declare module "generated:core-bytes" {
  /** The WebAssembly, deflated, in base64. */
  const base64: string;
  export default base64;
}

declare module "generated:core-loader" {
  interface Hooks {
    locateFile(name: string): string;
    instantiateWasm(
      imports: WebAssembly.Imports,
      receive: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void,
    ): object;
  }
  export default function load(hooks: Hooks): Promise<unknown>;
}

declare module "generated:operators" {
  /** The core's operators, with the range of λ where they have one. */
  const operators: { name: string; range?: { lowest: number; includesLowest: boolean; highest?: number } }[];
  export default operators;
}

declare module "generated:worker-source" {
  /** A classic script that starts with web/entries/worker.ts. */
  export default function source(): string;
}

declare module "generated:math-font" {
  /** A WOFF2 font in base64. */
  const base64: string;
  export default base64;
}

declare module "*.css?inline" {
  const text: string;
  export default text;
}

declare module "temml/temml.js" {
  export { default } from "temml";
}
