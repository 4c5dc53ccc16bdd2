import { resolve } from "node:path";
import { applyEdits, modify, parse, type ParseError } from "jsonc-parser";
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
  // Never released, or one project without the DOM would have the next one parse it again.
  let withDom: Snapshot | undefined;

  function open(configPath: string, overlay: Overlay): Project {
    const config = skippingLibraries(configPath, overlay);
    const snapshot = api.createSnapshot({
      openProjects: [configPath],
      fileSystem: createFileSystemLayer([...config.overlay]),
    });
    // Released only now, so that the server keeps the parsed libraries for the new snapshot.
    if (current !== withDom) current?.dispose();
    current = snapshot;

    const project = snapshot.getConfiguredProject(configPath);
    if (!project) throw new Error("the configuration cannot be read");
    const { program, checker } = project;
    const options = program.getCompilerOptions();
    const emitsDeclarations = options.declaration === true || options.composite === true;
    const included = new Set(program.getSourceFileNames().map((path) => resolve(path)));
    if ([...included].some((path) => path.endsWith("lib.dom.d.ts"))) withDom ??= snapshot;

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
        return [...toErrors(others, false).map(config.unshift), ...toErrors(semantic, true)];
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

/**
 * Global errors come only from a check of the whole program, where the compiler's own libraries
 * take nine tenths of the time. This adds the option that skips them, and hides that it did.
 */
function skippingLibraries(
  configPath: string,
  overlay: Overlay,
): { overlay: Overlay; unshift: (error: CompileError) => CompileError } {
  const text = overlay.get(configPath) ?? "";
  const problems: ParseError[] = [];
  parse(text, problems, { allowTrailingComma: true });
  const [edit] =
    problems.length > 0 ? [] : modify(text, ["compilerOptions", "skipDefaultLibCheck"], true, {});
  if (!edit) return { overlay, unshift: (error) => error };

  return {
    overlay: new Map([...overlay, [configPath, applyEdits(text, [edit])]]),
    unshift: (error) =>
      error.path === configPath && error.offset > edit.offset
        ? { ...error, offset: error.offset - edit.content.length + edit.length }
        : error,
  };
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
