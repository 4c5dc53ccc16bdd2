import { Failure } from "../project/failure.ts";
import { asObject, asString, parseTree, type Json, type JsonObject } from "../project/jsonc.ts";
import { runNpm } from "../project/package-cache.ts";
import { semver } from "./toolkit.ts";

export interface Release {
  version: string;
  manifest: JsonObject;
}

/**
 * A package's releases from a version on, oldest first. "settled" leaves out those that a package
 * manager may refuse as too new.
 */
export type Registry = (name: string, from: string, only?: "settled") => Release[];

const FIELDS = "name version deprecated engines peerDependencies peerDependenciesMeta".split(" ");
// Without --force, npm refuses even to read in a project whose devEngines name another manager.
const FROM_ANY_PROJECT = ["--workspaces=false", "--force"];
const SETTLING_DAYS = 7;
const DAY_MS = 86_400_000;

/** Asks npm, from the project's folder so that its .npmrc applies. */
export function npmRegistry(root: string): Registry {
  const answers = new Map<string, Release[]>();
  return (name, from, only) => {
    const spec = `${name}@>=${from}`;
    const releases = answers.get(spec) ?? view(spec, root);
    answers.set(spec, releases);
    if (only === undefined || releases.length === 0) return releases;
    const [published, cutoff] = [asObject(ask(name, ["time"], root)), settledBefore(root)];
    // A private registry may give no dates, and npm then holds nothing back.
    return releases.filter(
      ({ version }) => !(Date.parse(asString(published[version]) ?? "") > cutoff),
    );
  };
}

/** `npm view` ignores the two settings with which `npm install` holds back new releases. */
function settledBefore(root: string): number {
  const setting = (name: string): string =>
    runNpm(["config", "get", name, ...FROM_ANY_PROJECT], root).stdout.trim();
  const days = Math.max(SETTLING_DAYS, Number(setting("min-release-age")) || 0);
  return Math.min(Date.now() - days * DAY_MS, Date.parse(setting("before")) || Infinity);
}

function ask(spec: string, fields: readonly string[], root: string): Json {
  const { stdout, problem } = runNpm(
    ["view", spec, ...fields, "--json", ...FROM_ANY_PROJECT],
    root,
  );
  if (problem === undefined) return stdout.trim() === "" ? [] : parseTree(stdout, spec).value;
  // A private package, or one that came from git.
  if (/E40[134]/.test(problem)) return [];
  throw new Failure(`could not look up ${spec}: ${problem} (are you offline?)`);
}

function view(spec: string, root: string): Release[] {
  process.stderr.write(`Asking npm for the releases of ${spec}\n`);
  return [ask(spec, FIELDS, root)]
    .flat()
    .map((item) => ({ version: asString(asObject(item).version) ?? "", manifest: asObject(item) }))
    .filter(({ version }) => semver().valid(version) && !semver().prerelease(version))
    .toSorted((a, b) => semver().compare(a.version, b.version));
}
