/* eslint-disable */
import { writeFileSync } from "node:fs";
import * as ast from "typescript/ast";
import * as sync from "typescript/sync";
import { API, ModuleKind, type Program } from "typescript/sync";
import { withProject } from "./sample-project.ts";

const api = new API();
function withProgram(source: string, use: (program: Program, file: string) => void): void {
  withProject(source, (configPath) => {
    const { fileNames, options } = api.parseConfigFile(configPath);
    use(api.createProgram(fileNames, options), fileNames[0]);
  });
}

// Proves: Options are enum values, such as `ModuleKind.CommonJS` from `typescript/sync`. A string copied from a tsconfig makes `api.createProgram` throw "panic: interface conversion", so pass the options that `parseConfigFile` returns.
{
  const spelled = JSON.parse('{ "module": "commonjs" }');
  api.createProgram([], spelled); // throws Error: panic: interface conversion

  const parsed = api.parseJsonConfigFileContent(
    { compilerOptions: spelled, files: [] },
    { configDirectory: "." },
  );
  console.log(parsed.options.module === ModuleKind.CommonJS); // => true
  console.log(api.createProgram([], parsed.options).getRootFileNames()); // => []
}

// Proves: A root tsconfig that has only `references` gives no `fileNames` and no error, so the script above prints nothing. Run it on each project's own tsconfig.
withProject("export const fee = 2;", (configPath) => {
  const rootPath = configPath.replace(/json$/, "root.json");
  writeFileSync(rootPath, JSON.stringify({ files: [], references: [{ path: configPath }] }));
  const { fileNames, errors } = api.parseConfigFile(rootPath);
  console.log(fileNames.length, errors.length); // => 0 0
  console.log(api.parseConfigFile(configPath).fileNames.length); // => 1
});

// Proves: `typeToString` leaves out the middle of a long type. To get all of it, call `checker.typeToString(type, undefined, TypeFormatFlags.NoTruncation)`, with the flag from `typescript/sync`.
const columns = Array.from({ length: 40 }, (_, index) => `column${index}: 0`);
withProgram(`export function row() { return { ${columns.join()} }; }`, (program, file) => {
  const { checker } = program.getProject();
  const row = program.getSourceFile(file)?.statements.find(ast.isFunctionDeclaration);
  if (!row?.name) throw new Error("no function");
  const type = checker.getTypeAtLocation(row.name);
  const whole = checker.typeToString(type, undefined, sync.TypeFormatFlags.NoTruncation);
  console.log(checker.typeToString(type).includes("column30"), whole.includes("column30")); // => false true
});

// Proves: A symbol's `declarations` are not syntax nodes, and have no `getText()`. Fetch the node first: `symbol.declarations[0].resolve()?.getText()`.
withProgram("export const fee = 2;", (program, file) => {
  const symbol = program.getProject().checker.getSymbolAtPosition(file, "export const ".length);
  const handle = symbol!.declarations[0];
  // @ts-expect-error TS2339: a handle has none of a node's methods
  handle.getText(); // throws TypeError
  console.log(handle.resolve()?.getText()); // => fee = 2
});

// Proves: `getSemanticDiagnostics` leaves out syntax errors, so a script that calls nothing else passes a broken file. Also call `getSyntacticDiagnostics`, `getProgramDiagnostics` and `getGlobalDiagnostics`, or run `tsc`.
withProgram("export const fee = ;", (program) => {
  console.log(program.getSemanticDiagnostics().length); // => 0
  const others = [
    ...program.getSyntacticDiagnostics(),
    ...program.getProgramDiagnostics(),
    ...program.getGlobalDiagnostics(),
  ];
  console.log(others.map(({ text }) => text)); // => [ 'Expression expected.' ]
});

// Proves: Types and symbols live in the compiler's process, and asking about one after `api.close()` throws. Turn them into plain data first.
withProject("export const fee = 2;", (configPath) => {
  const own = new API();
  const { fileNames, options } = own.parseConfigFile(configPath);
  const { checker } = own.createProgram(fileNames, options).getProject();
  const type = checker.getTypeAtPosition(fileNames[0], "export const ".length)!;
  const text = checker.typeToString(type);
  own.close();
  checker.typeToString(type); // throws Error: closed
  console.log(text); // => 2
});

// Proves: There is no `ts.transform`, and `emit` takes no custom transformers. A script can rewrite a tree with `visitEachChild` from `typescript/ast` and print it, but a transformer that runs during the build needs 6.
{
  console.log("transform" in sync, "transform" in ast, "transform" in api); // => false false false
  type EmitArguments = Parameters<Program["emit"]>;
  // @ts-expect-error TS2322: emit takes one argument, which says what kind of file to write
  const withTransformers: EmitArguments = [undefined, { before: [] }];

  const { sourceFile } = api.createSourceFile("fees.ts", "debugger; charge();");
  const cleaned = ast.visitEachChild(sourceFile, (node) =>
    ast.isDebuggerStatement(node) ? undefined : node,
  );
  console.log(api.printer.printNode(cleaned).trim()); // => charge();
}
api.close();
