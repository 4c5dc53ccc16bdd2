import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Parsed } from "./common/finding.ts";
import { nativeCompiler } from "./compilers/native.ts";
import { planChanges, type Change } from "./derive/plan.ts";
import { loadPack } from "./load/pack.ts";

/** Writes what is derived from the named skills, or from all, and returns what changed. */
export async function syncPack(
  root: string,
  names: readonly string[] = [],
): Promise<Parsed<Change[]>> {
  const { value: pack, findings } = loadPack(root, names);
  const compiler = nativeCompiler();
  const plan = await planChanges(pack, compiler).finally(() => compiler.close());
  for (const change of plan.value) apply(change);
  return { value: plan.value, findings: [...findings, ...plan.findings] };
}

function apply({ path, current, wanted }: Change): void {
  if (wanted === undefined) {
    rmSync(path);
    return;
  }
  // Written aside and then renamed, so that an interruption cannot leave half a file.
  const draft = `${path}.${process.pid}.tmp`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(draft, wanted.replaceAll("\n", current?.lineEnd ?? "\n"));
  renameSync(draft, path);
}
