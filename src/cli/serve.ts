import { once } from "node:events";
import { readFileSync } from "node:fs";
import http from "node:http";
import https from "node:https";
import type { AddressInfo } from "node:net";
import { homedir } from "node:os";
import path from "node:path";
import { BUILD_URL } from "./build";
import { errorCode, UsageError } from "./errors";
import { sendFiles } from "./send-files";

const LOOPBACK = "127.0.0.1";
export const DEFAULT_PORT = Number(new URL(BUILD_URL).port);

/** Serves the playground, and returns its address. Port 0 takes any free port. */
export async function servePlayground(folder: string, port: number): Promise<string> {
  const server = http.createServer(sendFiles(folder));
  await listen(server, port, "Choose another with --port, or any free one with --port 0.");
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
}

/** Serves the add-in to an Excel on this computer, at the address in the built manifest. */
export async function serveToExcel(folder: string): Promise<string> {
  // Excel fetches functions.json from an origin of its own.
  const files = sendFiles(folder, { "Access-Control-Allow-Origin": "*" });
  const server = https.createServer(developerCertificate(), files);
  await listen(server, DEFAULT_PORT, "The manifest names this port, so stop the program that has it.");
  return BUILD_URL;
}

function developerCertificate(): https.ServerOptions {
  const folder = path.join(homedir(), ".office-addin-dev-certs");
  try {
    const [cert, key] = ["localhost.crt", "localhost.key"].map((name) =>
      readFileSync(path.join(folder, name)),
    );
    return { cert, key };
  } catch (error) {
    if (errorCode(error) !== "ENOENT") throw error;
    throw new UsageError(`${folder} holds no certificate. Make one with: npx office-addin-dev-certs install`);
  }
}

async function listen(server: http.Server, port: number, advice: string): Promise<void> {
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    if (errorCode(error) === "EADDRINUSE") throw new UsageError(`Port ${port} is in use. ${advice}`);
    if (errorCode(error) === "EACCES") throw new UsageError(`You may not use port ${port}. ${advice}`);
    throw error;
  }
}
