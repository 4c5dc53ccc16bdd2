/* eslint-disable */
import { href } from "./good.ts";

// Proves: A route typed `string`, such as `base + "/teams/:team"`, has no parameter names, so `href` accepts `{}` for it. Pass a literal, or write `` `${base}/teams/:team` `` directly as the argument. A template there keeps its fixed text in its type, even when `base` is a plain `string`.
// Proves: If the route has the type `"/teams/:team" | "/boards/:board"`, `href` demands both `team` and `board`. Branch first, and call `href` with one route in each branch.
{
  // @ts-expect-error TS2741 (before 7: TS2345): board is demanded too
  const either = (route: "/teams/:team" | "/boards/:board") => href(route, { team: "ops" });
  const each = (isTeam: boolean) =>
    isTeam ? href("/teams/:team", { team: "ops" }) : href("/boards/:board", { board: "7" });

  const base: string = "/v1";
  console.log(href(base + "/teams/:team", {})); // => /v1/teams/undefined
  // @ts-expect-error TS2741 (before 7: TS2345): a template keeps the name
  href(`${base}/teams/:team`, {});

  class Board {
    get team() {
      return "ops";
    }
  }
  console.log(href(`${base}/teams/:team`, new Board())); // => /v1/teams/ops
}

// Proves: A name in `href` runs to the next slash, so `"/teams/:team?tab=1"` demands a property called `"team?tab=1"`. Append a query string after the call.
{
  // @ts-expect-error TS2353: the name includes the query
  href("/teams/:team?tab=1", { team: "ops" });
  href("/teams/:team?tab=1", { "team?tab=1": "ops" });
  const base = href("https://api.test:8443/teams/:team", { team: "ops" });
  console.log(`${base}?tab=1`); // => https://api.test:8443/teams/ops?tab=1
}

// Proves: A template loses its pattern when you store it in a variable: if `name` is a `string`, `` const channel = `#${name}` `` is a plain `string` too. To keep the pattern, add `as const` or annotate the variable. Joining with `+` gives `string` even for two literals.
{
  const name: string = "general";
  const stored = `#${name}`;
  //    ^? string
  const kept = `#${name}` as const;
  //    ^? `#${string}`
  const annotated: `#${string}` = `#${name}`;
  const joined = "#" + "general";
  //    ^? string
}

// Proves: The placeholders are loose: `${string}` matches the empty string, and `${number}` matches `"-1.5"`, `"1e3"` and `"0x1f"`. Validate an email address or an id at run time (`branded-types`).
{
  const channel: `#${string}` = "#";
  const pages: `${number}`[] = ["-1.5", "1e3", "0x1f"];
  const email: `${string}@${string}` = "@";
  console.log(channel, email, pages.length); // => # @ 3
}

// Proves: Unions in a template multiply. Five placeholders that each allow `0` to `9` make 100,000 members, and the compiler gives up with TS2590, "Expression produces a union type that is too complex to represent".
{
  type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
  // @ts-expect-error TS2590: 100,000 members
  type ZipCode = `${Digit}${Digit}${Digit}${Digit}${Digit}`;
}

// Proves: Mapping over `keyof Events & string` drops `?` and `readonly`, so an optional event gets a required hook. To keep them, map over `keyof Events` and write `Capitalize<Name & string>`.
{
  type Dropped<E> = { [Name in keyof E & string as `on${Capitalize<Name>}`]: true };
  type Kept<E> = { [Name in keyof E as `on${Capitalize<Name & string>}`]: true };
  type Before = Dropped<{ readonly enter?: URL }>;
  //   ^? { onEnter: true; }
  type After = Kept<{ readonly enter?: URL }>;
  //   ^? { readonly onEnter?: true | undefined; }
}
