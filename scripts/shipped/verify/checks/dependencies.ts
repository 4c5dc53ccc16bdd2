import type { CompilerError } from "../compile/jobs.ts";
import { isUnder } from "../file-kinds.ts";
import type { Compared } from "../plan/compared.ts";
import { dependenciesOf } from "../plan/tools.ts";

const AFFECTS_EVERY_FILE = /^(typescript|vue-tsc|svelte-check|@types\/node)$|^@typescript\//;

/**
 * The base is checked with the packages that are installed now, so an error that an upgrade causes
 * shows on both sides. This makes a function that names the changed packages behind such an error.
 */
export function upgradeFinder({
  change,
  plan,
  basePlan,
}: Compared): (error: CompilerError) => string | undefined {
  const edited = new Set(change.edits.map(({ file }) => file));
  const internal = new Set(plan.workspaces.map(({ manifest }) => manifest.name));
  const upgrades = plan.packages
    .filter(({ file }) => edited.has(file))
    .flatMap((home) => {
      const old = basePlan()?.packages.find(({ file }) => file === home.file);
      const ranges = new Map(dependenciesOf(home).toReversed());
      return [...new Map(old && dependenciesOf(old).toReversed())]
        .filter(([name, range]) => ranges.get(name) !== range && !internal.has(name))
        .map(([name]) => ({ name, folder: home.folder }));
    });

  return ({ file }) => {
    const suspects = upgrades.filter(({ name, folder }) => {
      if (!isUnder(folder, file)) return false;
      const imported = name.replace(/^@types\/(.+)__/, "@$1/").replace(/^@types\//, "");
      const mention = new RegExp(`["']${imported.replace(/[^\w@/-]/g, "\\$&")}["'/]`);
      return AFFECTS_EVERY_FILE.test(name) || mention.test(plan.tree.reader.read(file) ?? "");
    });
    return [...new Set(suspects.map(({ name }) => name))].join(" or ") || undefined;
  };
}
