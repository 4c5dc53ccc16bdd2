import { asObject, asString, stringEntries } from "../project/jsonc.ts";
import type { Context } from "./context.ts";
import { declarations } from "./declarations.ts";
import { peerRange, type Dependency } from "./inventory.ts";
import type { Registry, Release } from "./registry.ts";
import { toolOf } from "./tool-use.ts";
import { admits, semver, SIX } from "./toolkit.ts";

export interface Update {
  dependency: Dependency;
  version: string;
  reason: string;
}

/** The updates that bring a dependency to 6, or what stands in their way. */
export function smallestUpdate(
  context: Context,
  registry: Registry,
  dependency: Dependency,
  refusal: string,
): Update[] | string {
  const { name, version, owner } = dependency;
  const declared = declarations(context.project, owner, name);
  if (!declared.every(({ range }) => semver().validRange(range)))
    return "it is not from a registry";
  const [twin] =
    stringEntries(dependency.manifest?.peerDependencies).find(([, range]) => range === version) ??
    [];
  if (twin !== undefined) return `it moves in step with ${twin}, so update them together`;
  const updates = ownUpdates(context, registry, dependency, refusal);
  if (typeof updates === "string") return updates;
  const plugins = pluginUpdates(context, registry, dependency, updates[0]?.version ?? version);
  return typeof plugins === "string" ? plugins : [...updates, ...plugins];
}

function ownUpdates(
  context: Context,
  registry: Registry,
  dependency: Dependency,
  refusal: string,
): Update[] | string {
  const { name, version, owner } = dependency;
  const declared = declarations(context.project, owner, name);
  const tool = toolOf(name);
  const floor = tool && !tool.olderMayWork ? tool.on6From : version;
  if (semver().gt(floor, version) && isCompatible(version, floor) && tool?.node === undefined) {
    return [{ dependency, version: floor, reason: refusal }];
  }

  const accepting = registry(name, version)
    .filter(
      (release) => semver().gt(release.version, version) && semver().gte(release.version, floor),
    )
    .filter((release) => admits(peerRange(release, "typescript"), SIX));
  const maintained = accepting.filter(({ manifest }) => manifest.deprecated === undefined);
  const release =
    maintained.find((r) => isCompatible(version, r.version)) ??
    accepting.find((r) => isCompatible(version, r.version)) ??
    maintained[0];
  if (!release) return "no release accepts 6";
  const isMajor = !isCompatible(version, release.version);
  if (isMajor && declared.some(({ path }) => path[0] === "dependencies") && !tool) {
    return `${release.version} accepts 6, but is a new major version of code that you ship`;
  }
  const node = asString(asObject(release.manifest.engines).node);
  if (!admits(node, process.versions.node)) return `${release.version} needs Node ${node}`;

  const reason = isMajor ? `${refusal}; a new major version, so read its changelog` : refusal;
  const companions = companionUpdates(context, registry, dependency, release);
  if (typeof companions === "string") return companions;
  return [{ dependency, version: release.version, reason }, ...companions];
}

function isCompatible(from: string, to: string): boolean {
  return admits(`^${from}`, to);
}

/** The updates, within their major versions, of the packages that a release names as peers. */
function companionUpdates(
  { dependencies, project }: Context,
  registry: Registry,
  { name, owner }: Dependency,
  release: Release,
): Update[] | string {
  const updates: Update[] = [];
  const family: readonly string[] = toolOf(name)?.packages ?? [];
  for (const [peer, range] of stringEntries(release.manifest.peerDependencies)) {
    if (peer === "typescript" || family.includes(peer)) continue;
    const direct = dependencies.filter((other) => other.name === peer && !other.through);
    const dependency =
      direct.find((other) => other.owner === owner) ??
      direct.find((other) => other.owner.folder === project.root);
    if (!dependency || admits(range, dependency.version)) continue;
    const version = registry(peer, dependency.version).find(
      (next) => isCompatible(dependency.version, next.version) && admits(range, next.version),
    )?.version;
    if (version === undefined) return `${release.version} needs ${peer} ${range}`;
    updates.push({ dependency, version, reason: `${name} ${release.version} needs ${range}` });
  }
  return updates;
}

/** The updates of the plugins whose peer range refuses a tool's new version. */
function pluginUpdates(
  { dependencies }: Context,
  registry: Registry,
  { name, version: old }: Dependency,
  version: string,
): Update[] | string {
  const updates: Update[] = [];
  for (const dependency of dependencies) {
    const range = peerRange(dependency, name);
    const isFamily = toolOf(name)?.packages.includes(dependency.name) ?? false;
    if (dependency.through || isFamily || admits(range, version) || !admits(range, old)) continue;
    const next = registry(dependency.name, dependency.version).find((release) =>
      admits(peerRange(release, name), version),
    );
    if (!next) return `${dependency.name} has no release that accepts ${name} ${version}`;
    const reason = `${dependency.version} accepts only ${name} ${range}`;
    updates.push({ dependency, version: next.version, reason });
  }
  return updates;
}

/** The release tried on 6 if it is of the same major version, or else the last of that major. */
export function refreshWithinMajor(registry: Registry, dependency: Dependency): Update[] {
  const { name, version: old } = dependency;
  const tried = toolOf(name)?.on6From ?? old;
  const version = isCompatible(old, tried)
    ? tried
    : registry(name, old, "settled").findLast((release) => isCompatible(old, release.version))
        ?.version;
  if (version === undefined || version === old) return [];
  return [{ dependency, version, reason: `${old} was made for TypeScript 4; the major stays` }];
}
