import { chromium } from "playwright-core";
import { findFirefox, findHeadlessChromium } from "../../../wasm/toolchain/needs.mjs";

/** A Playwright browser. The caller closes it. */
export function launchChromium(executablePath = findHeadlessChromium()) {
  return chromium.launch({
    executablePath,
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });
}

/** A Puppeteer browser, since Playwright drives only its own build of Firefox. The caller closes it. */
export async function launchFirefox() {
  const { launch } = await import("puppeteer-core");
  return launch({
    browser: "firefox",
    executablePath: findFirefox(),
    timeout: 110_000,
  });
}
