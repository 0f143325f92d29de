import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { inRoot } from "../../../wasm/toolchain/shell.mjs";

const types = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".svg": "image/svg+xml",
};

/**
 * Serves a folder, dist/ by default, on a free loopback port. Each server is an origin of its own.
 * `add(path, body, headers)` serves a test's own page as well, and returns its URL.
 */
export async function startServer(folder = inRoot("dist")) {
  const added = new Map();
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://127.0.0.1");
    if (pathname === "/favicon.ico") return response.writeHead(204).end();
    const file = pathname.endsWith("/") ? `${pathname}index.html` : pathname;
    const { body, headers } = added.get(pathname) ?? { body: await readFile(join(folder, file)).catch(() => null) };
    if (body === null) return response.writeHead(404).end();
    response.setHeader("content-type", types[extname(file) || ".html"] ?? "application/octet-stream");
    response.writeHead(200, headers).end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;
  return {
    origin,
    url: (path = "/") => origin + path,
    add(path, body, headers = {}) {
      added.set(path, { body, headers });
      return origin + path;
    },
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}
