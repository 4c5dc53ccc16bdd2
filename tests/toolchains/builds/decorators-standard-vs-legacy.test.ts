import { expect, test } from "vitest";
import { writeFiles } from "../../support/scratch.ts";
import {
  STANDARD,
  LEGACY,
  examplesWith,
} from "../../support/skill-projects/decorators-standard-vs-legacy.ts";
import { errorCodes, node, run, tsc7, tsx } from "../../support/tools.ts";

// Proves: With `experimentalDecorators` on, the compiler refuses a standard decorator, such as the `audited` under Good (TS1241). One tsconfig cannot mix the two kinds, so write your own decorators in the form that your library uses.
test("each system refuses the other's decorators", () => {
  const folder = examplesWith({
    "bad.ts": `declare const column: PropertyDecorator, inject: ParameterDecorator;
      class Cloakroom { @column bay = 1; constructor(@inject printer: object) {} }`,
  });
  const standard = run(tsc7, STANDARD, folder).output;
  expect(standard).toContain(
    "TS1240: Unable to resolve signature of property decorator when called as an expression",
  );
  expect(standard).toContain("TS1206: Decorators are not valid here");

  const legacy = run(tsc7, [...STANDARD, "--experimentalDecorators"], folder).output;
  expect(legacy).toMatch(/^good\.ts.*TS1241: Unable to resolve signature of method decorator/);
  expect(legacy).not.toContain("bad.ts");
  expect(errorCodes(run(tsc7, ["--emitDecoratorMetadata"], folder))).toContain("TS5052");
});

// Proves: tsx runs both kinds, but emits no type metadata. Build with `tsc` if your library needs `emitDecoratorMetadata`.
test("tsx runs both kinds, without type metadata", () => {
  const folder = examplesWith();
  expect(run(tsx, ["good.ts"], folder).stdout).toBe("audit: printTicket\n");
  const legacy = ["--tsconfig", "good/tsconfig.json", "good/injection.ts"];
  expect(run(tsx, legacy, folder).stdout).toBe("undefined\n");
  run(tsc7, LEGACY, folder);
  expect(run(node, ["dist/good/injection.js"], folder).stdout).toContain("[class Printer]");
});

// Proves: Metadata can lose a parameter's class without any error. It records `Function` after `import type { Printer }`, and under `strict` it records `Object` for `Printer | null`. Import the class without `type`, and annotate the parameter as plain `Printer`, with no `| null`.
test("import type and a nullable type both lose a parameter's class, silently", () => {
  const folder = examplesWith({
    "good/printer.ts": "export class Printer {}",
    "good/main.ts": `import "reflect-metadata";
      import type { Printer } from "./printer.js";
      class Rail {}
      const injectable: ClassDecorator = () => {};
      @injectable class Cloakroom { constructor(a: Printer, b: Rail | null, c: Rail) {} }
      console.log(Reflect.getMetadata("design:paramtypes", Cloakroom));`,
  });
  expect(run(tsc7, LEGACY, folder).output).toBe("");
  expect(run(node, ["dist/good/main.js"], folder).output).toBe(
    "[ [Function: Function], [Function: Object], [class Rail] ]\n",
  );
});

// Proves: Some legacy decorators turn a property into a getter. From target es2022 the class field hides that getter, so the property is `undefined`. Set `"useDefineForClassFields": false`.
test("a class field hides a legacy accessor until useDefineForClassFields is off", () => {
  const folder = examplesWith({
    "good/main.ts": `const setting: PropertyDecorator = (target, key) => {
        Object.defineProperty(target, key, { get: () => "north" });
      };
      class Cloakroom { @setting zone!: string; }
      console.log(new Cloakroom().zone);`,
  });
  run(tsc7, LEGACY, folder);
  expect(run(node, ["dist/good/main.js"], folder).output).toBe("undefined\n");
  run(tsc7, [...LEGACY, "--useDefineForClassFields", "false"], folder);
  expect(run(node, ["dist/good/main.js"], folder).output).toBe("north\n");
});

// Proves: If two injected classes import each other, the metadata throws a ReferenceError in ES modules, and records `undefined` in CommonJS. Break the cycle.
test("metadata reads a class too early in an import cycle", () => {
  const service = (name: string, other: string) => `import "reflect-metadata";
    import { ${other} } from "./${other}.js";
    const injectable: ClassDecorator = () => {};
    @injectable export class ${name} { constructor(other: ${other}) {} }
    console.log(Reflect.getMetadata("design:paramtypes", ${name}));`;
  const folder = examplesWith({
    "good/Desk.ts": service("Desk", "Till"),
    "good/Till.ts": service("Till", "Desk"),
  });
  const built = (type: string) => {
    writeFiles(folder, { "package.json": { type } });
    expect(run(tsc7, [...LEGACY, "--module", "nodenext"], folder).output).toBe("");
    return run(node, ["dist/good/Desk.js"], folder).output;
  };
  expect(built("module")).toContain("ReferenceError: Cannot access 'Desk' before initialization");
  expect(built("commonjs")).toBe("[ undefined ]\n[ [class Till] ]\n");

  writeFiles(folder, { "good/Till.ts": "export class Till {}" });
  expect(built("module")).toBe("[ [class Till] ]\n");
});
