import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import type { Manager } from "../../../scripts/shipped/upgrade/compatibility.ts";
import { ANY_DATE, registryAsOf } from "../../support/registry-date.ts";
import { node, npm, type Outcome } from "../../support/tools.ts";
import { preparedOnce } from "./prepared-once.ts";
import { passed, shell, userPath } from "./shell.ts";

const minutesSince = Math.max(0, Math.floor((Date.now() - registryAsOf.getTime()) / 60_000));

// No --prefer-offline: a cached list of versions may lack one that a newer list or lockfile needs.
const quietNpm = ["--no-audit", "--no-fund"];
const commands = {
  npm: {
    frozen: ["ci", ...quietNpm],
    update: ["install", ...quietNpm],
  },
  pnpm: {
    frozen: ["install", "--frozen-lockfile"],
    update: ["install", "--no-frozen-lockfile", `--config.minimum-release-age=${minutesSince}`],
  },
  yarn: { frozen: ["install", "--immutable"], update: ["install", "--no-immutable"] },
  "yarn-classic": {
    frozen: ["install", "--frozen-lockfile"],
    update: ["install"],
  },
};

const scripts = {
  pnpm: "pnpm/bin/pnpm.cjs",
  yarn: "@yarnpkg/cli-dist/bin/yarn.js",
  "yarn-classic": "yarn/bin/yarn.js",
};

let knownRegistry: string | undefined;

/** Neither Yarn follows npm's choice of registry unless told. */
function registry(): string {
  knownRegistry ??= passed(shell(npm, ["config", "get", "registry"], tmpdir())).stdout.trim();
  return knownRegistry.replace(/\/$/, "");
}

/** Runs a package manager. pnpm and both Yarns are installed from npm on first use. */
export function manage(manager: Manager, args: readonly string[], folder: string): Outcome {
  if (manager === "npm") return shell(npm, args, folder);
  const managers = preparedOnce("package-managers", (draft) => passed(installFrozen("npm", draft)));
  const modules = join(managers, "node_modules");
  const settings = {
    pnpm: { PATH: join(modules, ".bin") + delimiter + userPath },
    yarn: { YARN_NPM_REGISTRY_SERVER: registry(), YARN_NPM_MINIMAL_AGE_GATE: `${minutesSince}` },
    "yarn-classic": { YARN_REGISTRY: registry(), YARN_DISABLE_SELF_UPDATE_CHECK: "true" },
  };
  return shell([...node, join(modules, scripts[manager])], args, folder, settings[manager]);
}

/** `npm ci`, or the same in another manager: fails if the lockfile does not fit. */
export function installFrozen(manager: Manager, folder: string): Outcome {
  const lockfile = join(folder, "yarn.lock");
  if (manager === "yarn-classic" && existsSync(lockfile)) {
    // Classic Yarn ignores an entry with no address, so the committed file has a placeholder.
    writeFileSync(lockfile, readFileSync(lockfile, "utf8").replaceAll("{registry}", registry()));
  }
  if (manager === "npm") return shell(npm, commands.npm.frozen, folder, ANY_DATE);
  return manage(manager, commands[manager].frozen, folder);
}

/** The install that a user runs after editing package.json. */
export function install(manager: Manager, folder: string): Outcome {
  return manage(manager, commands[manager].update, folder);
}
