import { existsSync } from "node:fs";
import { join } from "node:path";
import { ancestors } from "../project/files.ts";
import { asObject, asStrings } from "../project/jsonc.ts";
import { cacheFolder } from "../project/package-cache.ts";
import { installedPackage, type Package } from "../project/workspaces.ts";
import type { CompileError } from "./compilation.ts";
import type { Context } from "./context.ts";
import type { Place } from "./places.ts";
import { RUNNERS, uses } from "./tool-use.ts";
import { updateDependency } from "./versions.ts";
import { admits, fetched, majorOf, semver } from "./toolkit.ts";
import type { Bench } from "./trial.ts";

const NAME = "@types/node";

/**
 * Releases of @types/node from before TypeScript 5.7 do not fit its generic typed arrays. This
 * plans the newest settled release for the same Node version, and says whether there was one to try.
 */
export function newerNodeTypes(
  context: Context,
  bench: Bench,
  owner: Package,
  errors: readonly CompileError[],
): boolean {
  const isSign = ({ file = "", text }: CompileError): boolean =>
    /@types[\\/]node[\\/]/.test(file) || /Buffer|Uint8Array/.test(text);
  const installed = installedPackage(NAME, owner.folder);
  const version = installed?.manifest.version;
  const link = installedAt(owner);
  if (typeof version !== "string" || !link || bench.replaced.has(link)) return false;
  const ranges = Object.keys(asObject(installed?.manifest.typesVersions));
  const knowsTypedArrays = ranges.some((range) => admits(range, "5.6.0"));
  const failsItself = errors.some(({ file = "" }) => /@types[\\/]node[\\/]/.test(file));
  if (!errors.some(isSign) || (knowsTypedArrays && !failsItself)) return false;

  const declared = context.dependencies.filter(
    (each) => each.name === NAME && each.version === version && !each.through,
  );
  if (declared.length === 0) return false;
  const newest = bench
    .registry(NAME, version, "settled")
    .findLast((release) => majorOf(release.version) === majorOf(version))?.version;
  if (newest === undefined || !semver().gt(newest, version)) return false;
  const reason = `${version} does not fit the libraries of 7; this is for the same Node version`;
  for (const dependency of declared) updateDependency(context, dependency, newest, reason);
  bench.replaced.set(link, fetched(NAME, newest));
  return true;
}

/** An old copy that only a dependency brought in need not be listed, if no code misses it. */
export function dropIndirectNodeTypes(
  context: Context,
  owner: Package,
  { before, now, set }: Place,
  errors: readonly CompileError[],
): boolean {
  const types = asStrings(now().types);
  const isNeeded = uses(context, owner, /^@types\/node$/, RUNNERS);
  if (isNeeded || before.types !== undefined || !types.includes("node")) return false;
  if (!errors.some(({ file = "" }) => /@types[\\/]node[\\/]/.test(file))) return false;
  const reason =
    "the @types/node that a dependency brings in fails on 7, and no code here needs it";
  set(
    "types",
    types.filter((name) => name !== "node"),
    reason,
  );
  return true;
}

/** Between `--write` and the install, the release that an earlier run fetched stands in. */
export function pendingNodeTypes({ dependencies }: Context): Bench["replaced"] {
  const pending = dependencies.filter(({ name, manifest }) => name === NAME && !manifest);
  return new Map(
    pending.flatMap(({ owner, version }) => {
      const link = installedAt(owner);
      const isCached = existsSync(cacheFolder({ [NAME]: version }));
      return link && isCached ? [[link, fetched(NAME, version)] as const] : [];
    }),
  );
}

function installedAt({ folder }: Package): string | undefined {
  return ancestors(folder)
    .map((above) => join(above, "node_modules", NAME))
    .find((path) => existsSync(path));
}
