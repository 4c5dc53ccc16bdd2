import { readFileSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { copyExamples, writeFiles } from "../../support/scratch.ts";
import { errorCodes, run, tsc7 } from "../../support/tools.ts";

const examples = () => copyExamples("compiler-performance");
const read = (folder: string, path: string) => readFileSync(join(folder, path), "utf8");

/** The counts of `--extendedDiagnostics`. Unlike its times, they do not depend on the machine. */
function measure(folder: string, ...flags: string[]) {
  const { status, output } = run(tsc7, [...flags, "--extendedDiagnostics"], folder);
  expect(status, output).toBe(0);
  const count = (label: string) => Number(new RegExp(`^${label}: +(\\d+)`, "m").exec(output)?.[1]);
  return { files: count("Files"), lines: count("Lines"), types: count("Types") };
}

test("checking one path takes under a tenth of the types that listing them all does", () => {
  const folder = examples();
  const flags = ["--noEmit", "--singleThreaded", "--skipLibCheck"];
  const listed = measure(folder, "-p", "bad", ...flags);
  rmSync(join(folder, "limits.ts")); // the page compares the two examples, without their proofs
  expect(measure(folder, "-p", ".", ...flags).types).toBeLessThan(listed.types / 10);
});

// Proves: TypeScript 7 checks in parallel workers, which repeat some work and so inflate the counts. Compare counts under `--singleThreaded`.
// Proves: `skipLibCheck` saves the checking of `.d.ts` files, but they are still read and parsed.
test("checkers repeat work, and skipLibCheck saves checking but not parsing", () => {
  const folder = examples();
  const single = measure(folder, "--singleThreaded");
  expect(measure(folder, "--checkers", "4").types).toBeGreaterThan(single.types);

  const skipped = measure(folder, "--singleThreaded", "--skipLibCheck");
  expect(skipped.types).toBeLessThan(single.types);
  expect(skipped).toMatchObject({ files: single.files, lines: single.lines });
});

test("a second incremental run makes fewer types, and traces no unchanged file", () => {
  const folder = examples();
  const flags = ["-p", "bad", "--incremental", "--singleThreaded"];
  const first = measure(folder, ...flags);
  expect(measure(folder, ...flags, "--generateTrace", "trace").types).toBeLessThan(
    first.types / 10,
  );
  expect(read(folder, "trace/trace.json")).not.toMatch(/"checkSourceFile".*columns\.ts/);

  rmSync(join(folder, "bad/tsconfig.tsbuildinfo"));
  expect(measure(folder, ...flags).types).toBe(first.types);
});

// Proves: `exclude` does not keep out a file that an included file imports. `tsc --explainFiles` shows which import to remove.
test("--explainFiles shows an import overriding exclude", () => {
  const folder = examples();
  writeFiles(folder, {
    "bad/tsconfig.json": { extends: "../tsconfig.base.json", exclude: ["model.ts"] },
  });
  expect(run(tsc7, ["-p", "bad", "--noEmit", "--explainFiles"], folder).output).toMatch(
    /bad\/model\.ts\s+Imported via "\.\/model\.js" from file 'bad\/columns\.ts'/,
  );
});

// Proves: For a CPU profile on TypeScript 7, give `--pprofDir` an absolute path. `--generateCpuProfile` is accepted there, but writes nothing.
test("7 writes a trace and a pprof profile, and nothing for --generateCpuProfile", () => {
  const folder = examples();
  const flags = [
    "--generateTrace",
    "trace",
    "--pprofDir",
    join(folder, "pprof"),
    "--generateCpuProfile",
    "cpu",
  ];
  expect(run(tsc7, ["-p", "bad", "--skipLibCheck", ...flags], folder).status).toBe(0);
  expect(read(folder, "trace/trace.json")).toMatch(/"checkSourceFile".*bad\/columns\.ts/);
  expect(readdirSync(join(folder, "pprof")).join()).toContain("cpuprofile");
  expect(readdirSync(folder)).not.toContain("cpu");
});

test("a project with references is measured with -b", () => {
  const folder = join(examples(), "good/admin");
  expect(errorCodes(run(tsc7, ["--noEmit"], folder))).toContain("TS6305");
  const first = measure(folder, "-b", "--force");
  expect(first.types).toBeGreaterThan(0);
  expect(measure(folder, "-b", "--force").types).toBe(first.types);
});

test("tsc -b rebuilds a dependent project only when declarations change", () => {
  const folder = join(examples(), "good");
  const model = read(folder, "model/index.ts");
  const builtAfter = (addition: string) => {
    writeFiles(folder, { "model/index.ts": model + addition });
    const { output } = run(tsc7, ["-b", "admin", "--verbose", "--builders", "1"], folder);
    return output.match(/(?<=Building project ')\w+/g);
  };
  expect(builtAfter("export const depth = (): number => 1;")).toEqual(["model", "admin"]);
  expect(builtAfter("export const depth = (): number => 2;")).toEqual(["model"]);
  expect(builtAfter("export const depth = (): bigint => 2n;")).toEqual(["model", "admin"]);
});

test("under -b a relative path crashes 7.1, and an absolute one gives a profile but no trace", () => {
  const folder = join(examples(), "good");
  const build = (...flags: string[]) => run(tsc7, ["-b", "admin", "--force", ...flags], folder);
  expect(build("--generateTrace", "trace").output).toContain("panic");
  expect(build("--pprofDir", "pprof").output).toContain("panic");

  const absolute = ["--generateTrace", join(folder, "trace"), "--pprofDir", join(folder, "pprof")];
  expect(build(...absolute).status).toBe(0);
  expect(readdirSync(folder)).not.toContain("trace");
  expect(readdirSync(join(folder, "pprof")).join()).toContain("cpuprofile");

  rmSync(join(folder, "admin/dist"), { recursive: true });
  expect(run(tsc7, ["-p", "admin", "--generateTrace", "trace"], folder).status).toBe(0);
  expect(read(folder, "trace/trace.json")).toMatch(/"checkSourceFile".*admin\/columns\.ts/);
});
