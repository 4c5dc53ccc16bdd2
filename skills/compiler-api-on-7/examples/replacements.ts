/* eslint-disable */
import * as ast from "typescript/ast";
import { isVariableStatement, SyntaxKind } from "typescript/ast";
import { createIdentifier } from "typescript/ast/factory";
import { API, flattenDiagnosticMessage, formatDiagnostics, ModuleKind } from "typescript/sync";
import { withProject } from "./sample-project.ts";

// Each row of the page's table that good.ts does not use.
const api = new API();

const { sourceFile } = api.createSourceFile("fees.ts", "const fee = 2;");
console.log(sourceFile.statements.every(isVariableStatement)); // => true
console.log(sourceFile.kind === SyntaxKind.SourceFile); // => true
for (const old of ["isParameter", "isPropertySignature", "isClassLike"]) {
  console.log(old in ast, `${old}Declaration` in ast);
}
// => false true
// => false true
// => false true

const compilerOptions = { module: ModuleKind.ESNext };
const { outputText } = api.transpileModule("export const fee: number = 2;", { compilerOptions });
console.log(outputText.trim()); // => export const fee = 2;

console.log(api.printer.printNode(createIdentifier("fee"))); // => fee

withProject('export const fee: number = "2";', (configPath) => {
  const { fileNames, options } = api.parseConfigFile(configPath);
  const program = api.createProgram(fileNames, options);
  const diagnostics = program.getSemanticDiagnostics();
  const [first] = diagnostics;
  console.log(first.fileName === fileNames[0], first.pos, first.startPosition?.line); // => true 13 0
  console.log(flattenDiagnosticMessage(first, "\n")); // => Type 'string' is not assignable to type 'number'.
  console.log(formatDiagnostics(diagnostics, program).includes("(1,14): error TS2322")); // => true
});
api.close();
