import { relative } from "node:path";
import { command, count, printFindings } from "../checker/common/cli.ts";
import { syncPack } from "../checker/sync-pack.ts";

await command("npm run sync [-- NAME…]", async (root, names) => {
  const { value: changes, findings } = await syncPack(root, names);
  for (const { path, wanted } of changes)
    console.log(`${wanted === undefined ? "removed" : "wrote"} ${relative(root, path)}`);
  printFindings(root, findings);
  console.log(`${count(changes.length, "file")} changed`);
});
