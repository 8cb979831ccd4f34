import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { installInto } from "../packaging/installed-command.ts";

// Installed on demand: it is too large to be a development dependency.
const VERDACCIO = "verdaccio@6.8.0";
const START_ATTEMPTS = 120;

/** An npm registry on loopback, with no link to any other. */
export interface LocalRegistry {
  /** An environment in which `@scrapyard` packages come from this registry. */
  readonly installEnv: NodeJS.ProcessEnv;
  /** An environment that knows no other registry, so nothing can be published elsewhere. */
  readonly publishEnv: NodeJS.ProcessEnv;
  stop(): void;
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

async function waitUntilUp(url: string): Promise<void> {
  for (let attempt = 0; attempt < START_ATTEMPTS; attempt++) {
    if ((await fetch(`${url}-/ping`).catch(() => undefined))?.ok) return;
    await sleep(250);
  }
  throw new Error(`Verdaccio did not start at ${url}`);
}

export async function startLocalRegistry(folder: string): Promise<LocalRegistry> {
  installInto(folder, [VERDACCIO]);
  const host = `127.0.0.1:${await freePort()}`;
  const url = `http://${host}/`;
  const config = {
    storage: "./storage",
    listen: host,
    uplinks: {},
    packages: { "**": { access: "$all", publish: "$all" } },
    web: { enable: false },
    middlewares: { audit: { enabled: false } },
    max_body_size: "50mb",
  };
  // JSON is YAML too.
  writeFileSync(join(folder, "config.yaml"), JSON.stringify(config));
  const server = spawn(
    process.execPath,
    ["node_modules/verdaccio/bin/verdaccio", "--config", "config.yaml"],
    {
      cwd: folder,
      stdio: "ignore",
    },
  );
  process.once("exit", () => server.kill());
  await waitUntilUp(url);

  const npmrc = join(folder, "publish.npmrc");
  writeFileSync(
    npmrc,
    `registry=${url}\n@scrapyard:registry=${url}\n//${host}/:_authToken=rehearsal\n`,
  );
  const installEnv = {
    ...process.env,
    "npm_config_@scrapyard:registry": url,
    npm_config_cache: join(folder, "cache"),
  };
  return {
    installEnv,
    publishEnv: {
      ...installEnv,
      npm_config_registry: url,
      NPM_CONFIG_USERCONFIG: npmrc,
      npm_config_userconfig: npmrc,
    },
    stop: () => server.kill(),
  };
}
