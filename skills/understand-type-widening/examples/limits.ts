/* eslint-disable */ // biome-ignore-all lint: an example
// The table's last row: under as const satisfies T, an array that is mutable in T stays mutable.
{
  const open = { sizes: [320, 160] } as const satisfies { sizes: number[] };
  open.sizes.reverse();
  console.log(open.sizes[0]); // => 160
  const fixed = { sizes: [320, 160] } as const satisfies { sizes: readonly number[] };
  // @ts-expect-error TS2339: readonly in T, and so here
  fixed.sizes.reverse();
}

// Proves: A table checked with `satisfies Record<string, Preset>` has only the keys that you wrote, so the compiler refuses `presets[name]` when `name` is any `string` (TS7053). For a key that arrives at run time, build `new Map<string, Preset>(Object.entries(presets))` and call `get`.
{
  type Preset = { width: number };
  const presets = { thumb: { width: 160 } } satisfies Record<string, Preset>;
  // @ts-expect-error TS7053: no index signature
  const indexed = (name: string) => presets[name];

  const byName = new Map<string, Preset>(Object.entries(presets));
  console.log(byName.get("thumb"), byName.get("constructor")); // => { width: 160 } undefined
}

// Proves: Use an annotation, not `satisfies`, for an object that you will change. Under `satisfies`, a `"webp"` cannot become `"jpeg"`, a `true` cannot become `false`, and an empty array refuses every `push`.
{
  type Preset = { format: "jpeg" | "webp"; crop: boolean; sizes: number[] };
  const checked = { format: "webp", crop: true, sizes: [] } satisfies Preset;
  // @ts-expect-error TS2322: its type is "webp"
  checked.format = "jpeg";
  // @ts-expect-error TS2322: its type is true
  checked.crop = false;
  // @ts-expect-error TS2345: its type is never[]
  checked.sizes.push(160);

  const annotated: Preset = { format: "webp", crop: true, sizes: [] };
  annotated.format = "jpeg";
  annotated.crop = false;
  annotated.sizes.push(160);
}

// Proves: A variable annotated with a union is narrowed to the value last assigned. After `let format: Format = "jpeg"`, the compiler refuses to compare it with `"webp"` (TS2367), even if a callback has changed it since. Compare in a helper: `const isWebp = (format: Format): boolean => format === "webp"`. Keep the `: boolean`, or calling the helper narrows `format` too. Inside `if (isWebp(format))`, `format` would then have to be both `"jpeg"` and `"webp"`, so its type would be `never`.
{
  type Format = "jpeg" | "webp";
  let format: Format = "jpeg";
  ["webp"].forEach(() => (format = "webp"));
  // @ts-expect-error TS2367: still "jpeg" to the compiler
  format === "webp";

  const isWebp = (format: Format): boolean => format === "webp";
  if (isWebp(format)) console.log(format.toUpperCase()); // => WEBP

  const inferred = (format: Format) => format === "webp";
  // @ts-expect-error TS2339: the inferred predicate narrows "jpeg" to never
  if (inferred(format)) format.toUpperCase();
}

// Proves: Write `as const` on the literal itself, because the compiler refuses it after a variable's name (TS1355).
{
  const fits = ["cover", "contain"];
  // @ts-expect-error TS1355: too late
  const late = fits as const;

  const early = ["cover", "contain"] as const;
  //    ^? readonly ["cover", "contain"]
}

// Proves: `as const` freezes nothing at run time. In `{ sizes } as const`, an array `sizes` that was declared elsewhere even keeps its mutable type, so give that array its own `as const`.
{
  const sizes = [160];
  const preset = { sizes } as const;
  //    ^? { readonly sizes: number[]; }
  preset.sizes.push(320);
  console.log(Object.isFrozen(preset), sizes); // => false [ 160, 320 ]

  const fixedSizes = [160] as const;
  const fixed = { sizes: fixedSizes } as const;
  //    ^? { readonly sizes: readonly [160]; }
}

// Proves: The `as const` list `fits` is readonly, so a `string[]` parameter refuses it (TS4104; TS2345 before TypeScript 7). Declare the parameter as `readonly string[]`.
{
  const fits = ["cover", "contain"] as const;
  const mutable = (names: string[]) => names.join();
  // @ts-expect-error TS4104 (before 7: TS2345): it might be changed
  mutable(fits);

  const reading = (names: readonly string[]) => names.join();
  console.log(reading(fits)); // => cover,contain
}

// Proves: A function of your own can save its callers the `as const`. Declare `function pick<const T>(items: T)`, and `T` keeps both literals of `pick(["cover", "contain"])`. If the list is in a variable, it has already widened, so declare that variable with `as const` (`control-generic-inference`).
{
  function pick<const T>(items: T) {
    return items;
  }
  const inline = pick(["cover", "contain"]);
  //    ^? readonly ["cover", "contain"]
  const fits = ["cover", "contain"];
  const widened = pick(fits);
  //    ^? string[]
  const fixed = ["cover", "contain"] as const;
  const kept = pick(fixed);
  //    ^? readonly ["cover", "contain"]
}

// Proves: Under `satisfies`, an optional property that you left out can be neither set nor read (TS2339). To read it, annotate the entry: `const preset: Preset = presets.thumb`.
{
  type Preset = { width: number; quality?: number };
  const presets = { thumb: { width: 160 } } satisfies Record<string, Preset>;
  // @ts-expect-error TS2339: it has no such property
  presets.thumb.quality;
  const preset: Preset = presets.thumb;
  console.log(preset.quality ?? 80); // => 80
  // @ts-expect-error TS2339: nor can it be set
  presets.thumb.quality = 60;
}

// Proves: The compiler refuses `fits.includes(text)` when `text` is any `string` (TS2345). Write `fits.find((fit) => fit === text)`.
{
  const fits = ["cover", "contain"] as const;
  const text: string = "cover";
  // @ts-expect-error TS2345: it takes only a member of the list
  fits.includes(text);
  const found = fits.find((fit) => fit === text);
  //    ^? "cover" | "contain" | undefined
}

// Proves: Suppose that a table holds arrays of a union type `Action`. Under `satisfies`, each array's type has only the actions that you wrote, so its `includes` refuses the others (TS2345). Annotate the table instead, as in `Record<Role, Action[]>`.
{
  type Role = "editor" | "guest";
  type Action = "view" | "crop";
  const checked = { editor: ["view", "crop"], guest: ["view"] } satisfies Record<Role, Action[]>;
  // @ts-expect-error TS2345: the guest's list is a "view"[]
  const refused = (role: Role, action: Action) => checked[role].includes(action);

  const allowed: Record<Role, Action[]> = { editor: ["view", "crop"], guest: ["view"] };
  const can = (role: Role, action: Action) => allowed[role].includes(action);
  console.log(can("guest", "crop")); // => false
}
