import { resolve } from "node:path";
import { version } from "typescript";
import { createFileSystemLayer } from "typescript/fs";
import { API, ModuleKind, TypeFormatFlags, type Diagnostic, type Snapshot } from "typescript/sync";
import {
  emitOptions,
  minorVersion,
  type CompileError,
  type Compiler,
  type Overlay,
  type Project,
} from "./compiler.ts";

/** TypeScript 7: one server process for all projects. */
export function nativeCompiler(): Compiler {
  const api = new API();
  let current: Snapshot | undefined;

  function open(configPath: string, overlay: Overlay): Project {
    const snapshot = api.createSnapshot({
      openProjects: [configPath],
      fileSystem: createFileSystemLayer([...overlay]),
    });
    // Released only now, so that the server keeps the parsed libraries for the new snapshot.
    current?.dispose();
    current = snapshot;

    const project = snapshot.getConfiguredProject(configPath);
    if (!project) throw new Error("the configuration cannot be read");
    const { program, checker } = project;
    const options = program.getCompilerOptions();
    const emitsDeclarations = options.declaration === true || options.composite === true;
    const included = new Set(program.getSourceFileNames().map((path) => resolve(path)));

    return {
      has: (path) => included.has(path),
      errors(paths) {
        const files = paths.filter((path) => included.has(path));
        const semantic = files.flatMap((file) => program.getSemanticDiagnostics(file));
        const others = [
          ...program.getConfigFileParsingDiagnostics(),
          ...program.getProgramDiagnostics(),
          ...program.getGlobalDiagnostics(),
          ...files.flatMap((file) => program.getSyntacticDiagnostics(file)),
          ...(emitsDeclarations
            ? files.flatMap((file) => program.getDeclarationDiagnostics(file))
            : []),
        ];
        return [...toErrors(others, false), ...toErrors(semantic, true)];
      },
      typeAt(path, offset, expandAlias) {
        const type = checker.getTypeAtPosition(path, offset);
        const { NoTruncation, UseAliasDefinedOutsideCurrentScope, InTypeAlias } = TypeFormatFlags;
        const flags =
          NoTruncation | UseAliasDefinedOutsideCurrentScope | (expandAlias ? InTypeAlias : 0);
        return type && checker.typeToString(type, undefined, flags);
      },
      transpile(fileName, text, format) {
        const module = format === "esm" ? ModuleKind.ESNext : ModuleKind.CommonJS;
        const compilerOptions = { ...emitOptions(options), module };
        return api.transpileModule(text, { fileName, compilerOptions }).outputText;
      },
    };
  }

  return { version: minorVersion(version), open, close: () => api.close() };
}

function toErrors(diagnostics: readonly Diagnostic[], isSuppressible: boolean): CompileError[] {
  return diagnostics.map(({ fileName, pos, code, text }) => ({
    path: fileName && resolve(fileName),
    offset: Math.max(0, pos),
    code,
    text,
    isSuppressible,
  }));
}
