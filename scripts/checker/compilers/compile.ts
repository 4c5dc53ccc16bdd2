import { compareVersions } from "../claims/claim.ts";
import { lineAt } from "../common/finding.ts";
import type { Example } from "../load/example.ts";
import type { Skill } from "../load/skill.ts";
import type { CompileError, Compiler, Project } from "./compiler.ts";

export interface PlacedError extends CompileError {
  /** The source with the error, or the tsconfig for an error anywhere else. */
  file: Example;
  line: number;
}

export interface Compiled {
  project: Project;
  sources: Example[];
  errors: PlacedError[];
}

const lastErrors = new WeakMap<Example, Map<Compiler, PlacedError[]>>();

/** Compiles one of a skill's projects with its claimed errors showing. */
export function compile(compiler: Compiler, skill: Skill, config: Example): Compiled {
  const overlay = new Map(
    [config, ...skill.sources].map(({ path, unsuppressed }) => [path, unsuppressed]),
  );
  const project = compiler.open(config.path, overlay);
  const sources = skill.sources.filter(({ path }) => project.has(path));
  const errors = project.errors(sources.map(({ path }) => path)).map((error) => {
    const file = sources.find(({ path }) => path === error.path) ?? config;
    return { ...error, file, line: file.path === error.path ? lineAt(file.text, error.offset) : 1 };
  });
  lastErrors.set(config, new Map(lastErrors.get(config)).set(compiler, errors));
  return { project, sources, errors };
}

/** A project's errors, without compiling it a second time. */
export function errorsOf(compiler: Compiler, skill: Skill, config: Example): PlacedError[] {
  return lastErrors.get(config)?.get(compiler) ?? compile(compiler, skill, config).errors;
}

export function supports({ frontmatter }: Skill, { version }: Compiler): boolean {
  const minimum = frontmatter?.metadata.typescript?.slice(">=".length) ?? "0";
  return compareVersions(version, minimum) >= 0;
}
