import { dirname, join } from "node:path";
import type { Compiler } from "../compilers/compiler.ts";
import { originOf, type Scope } from "../derive/fences.ts";
import type { Finding } from "../finding.ts";
import { isSource } from "../load/example.ts";
import { nodesOf, spanOf, type Page } from "../load/page.ts";
import { isFile } from "../load/text.ts";
import { isInside, relativeUrl } from "../paths.ts";

/** Code shown from outside a skill belongs to a project under examples/, which `npm test` checks. */
export function checkFenceSources(page: Page, scope: Scope, compiler: Compiler): Finding[] {
  return nodesOf(page.tree, "code").flatMap((fence) => {
    const path = originOf(fence, scope)?.path;
    if (path === undefined || !isSource(path) || !isFile(path)) return [];
    if (/^skills\/[^/]+\/examples\//.test(relativeUrl(scope.root, path))) return [];

    const projects = join(scope.root, "examples");
    for (let folder = dirname(path); isInside(projects, folder); folder = dirname(folder)) {
      const config = join(folder, "tsconfig.json");
      if (isFile(config) && compiler.open(config, new Map()).has(path)) return [];
    }
    const message = `expected a file that a project under examples/ compiles, saw ${fence.meta}`;
    return [{ path: page.path, line: spanOf(fence).line, message }];
  });
}
