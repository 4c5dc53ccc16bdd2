import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { Socket } from "node:net";
import type { Config } from "./config.ts";

export interface HttpServer {
  url: string;
  /** Stops accepting connections, and resolves when the requests under way have finished. */
  close(): Promise<void>;
}

export async function listen(
  app: RequestListener,
  config: Pick<Config, "HOST" | "PORT" | "SHUTDOWN_TIMEOUT_MS">,
): Promise<HttpServer> {
  const server = createServer(app).listen(config.PORT, config.HOST);
  await once(server, "listening"); // Rejects when the port is busy.

  const bound = server.address();
  if (bound === null || typeof bound === "string") throw new Error("Expected a TCP address");
  const host = bound.family === "IPv6" ? `[${bound.address}]` : bound.address;

  const sockets = new Set<Socket>();
  server.on("connection", (socket) => {
    sockets.add(socket.on("close", () => sockets.delete(socket)));
  });

  function closeIdle(): void {
    server.closeIdleConnections();
    // Browsers connect ahead of need, and Node does not count an unused connection as idle.
    for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
  }

  return {
    url: `http://${host}:${bound.port}`,
    async close() {
      // close() ends only the connections that are idle now. The rest would be kept alive.
      const sweep = setInterval(closeIdle, 50);
      const deadline = setTimeout(() => server.closeAllConnections(), config.SHUTDOWN_TIMEOUT_MS);
      await once(server.close(), "close");
      clearInterval(sweep);
      clearTimeout(deadline);
    },
  };
}

/** Rejects as `listen` would, and leaves the port free. */
export async function checkPort({ HOST, PORT }: Pick<Config, "HOST" | "PORT">): Promise<void> {
  const probe = createServer().listen(PORT, HOST);
  await once(probe, "listening");
  await once(probe.close(), "close");
}
