/* eslint-disable */
import { isFunctionDeclaration, type Node } from "typescript/ast";
import { API } from "typescript/sync";
import { withProject } from "./sample-project.ts";

function printFunctions(configPath: string): void {
  const api = new API();
  try {
    const { fileNames, options, projectReferences, errors } = api.parseConfigFile(configPath);
    if (errors.length > 0) throw new Error(errors.map(({ text }) => text).join("\n"));
    const program = api.createProgram(fileNames, options, { projectReferences });
    const { checker } = program.getProject();

    const visit = (node: Node): void => {
      if (isFunctionDeclaration(node) && node.name) {
        const type = checker.getTypeAtLocation(node.name);
        console.log(`${node.name.text}: ${checker.typeToString(type)}`);
      }
      node.forEachChild(visit);
    };
    for (const name of fileNames) program.getSourceFile(name)?.forEachChild(visit);
  } finally {
    api.close();
  }
}

const source = "export function isLate(days: number) { return days > 14; }";
withProject(source, printFunctions); // => isLate: (days: number) => boolean
