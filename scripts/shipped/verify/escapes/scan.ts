import { commentsOf, directiveIn } from "./comments.ts";
import { castParts, contextReader, declaredNames, statementOf, type Context } from "./context.ts";
import { ABOUT_TYPES, excusesIn, reasonFor, type Excuse } from "./reasons.ts";
import { descendants, type Parsed, type Syntax } from "./syntax.ts";

/** One way round the compiler. */
export interface Escape extends Context {
  kind: "any" | "cast" | "non-null" | "directive" | "declare-module";
  /** How to name it: `as any`, `as Order`, `@ts-ignore`. */
  label: string;
  line: number;
  reason: string | undefined;
}

export interface Scan {
  escapes: Escape[];
  /** The `owner` of every declaration, to tell one that was renamed from one that is still there. */
  names: string[];
  excuses: Excuse[];
}

type Spotted = Pick<Escape, "kind" | "label"> & { at: number };

export function scan(source: string, parsed: Parsed, isJavaScript: boolean): Scan {
  const lineStarts = [0, ...[...source.matchAll(/\n/g)].map(({ index }) => index + 1)];
  const lineAt = (offset: number): number => lineStarts.findLastIndex((at) => at <= offset) + 1;
  const nodes = descendants(parsed.root);
  const comments = commentsOf(source, parsed);
  const excuses = excusesIn(comments, lineAt);
  const contextOf = contextReader();
  const quote = ({ start, end }: Syntax): string => {
    const code = source.slice(start, end).replace(/\s+/g, " ");
    return code.length > 40 ? `${code.slice(0, 37)}...` : code;
  };

  const inCode = (isJavaScript ? [] : nodes).flatMap((node): Escape[] => {
    const spotted = spot(node, quote);
    if (!spotted) return [];
    const { kind, label, at } = spotted;
    const lines = [at, node.start, statementOf(node).start].map(lineAt);
    const reason = reasonFor(excuses, lines, kind === "declare-module" ? /./ : ABOUT_TYPES);
    return [{ ...contextOf(node), kind, label, line: lineAt(at), reason }];
  });

  const inComments = comments.flatMap((comment): Escape[] => {
    const directive = directiveIn(comment, comment.end <= (nodes[1]?.start ?? Infinity));
    if (!directive) return [];
    const line = lineAt(comment.end);
    const described = directive.name === "@ts-expect-error" ? directive.reason : undefined;
    const label = described ? "described @ts-expect-error" : directive.name;
    const below = nodes.find((node) => node.parent && node.start >= comment.end);
    const target = (directive.name !== "@ts-nocheck" && below) || parsed.root;
    const reason = described ?? reasonFor(excuses, [line], ABOUT_TYPES);
    const context = { ...contextOf(target), role: label, operand: undefined };
    return [{ ...context, kind: "directive", label, line, reason }];
  });

  const escapes = [...inCode, ...inComments].toSorted((a, b) => a.line - b.line);
  return { escapes, names: declaredNames(parsed.root), excuses };
}

function spot(node: Syntax, quote: (node: Syntax) => string): Spotted | undefined {
  const { kind, parent, children } = node;
  if (kind === "AnyKeyword") {
    const isKeyof = parent?.kind === "TypeOperator" && quote(parent).startsWith("keyof");
    const isCast = parent !== undefined && castParts(parent)?.type === node;
    return isKeyof || isCast ? undefined : { kind: "any", label: "any", at: node.start };
  }
  const cast = castParts(node);
  if (cast) {
    const { type } = cast;
    const label = kind === "AsExpression" ? `as ${quote(type)}` : `<${quote(type)}>`;
    if (type.kind === "AnyKeyword") return { kind: "any", label, at: type.start };
    // `as const` and `as unknown` claim nothing, and `x as any as T` is already found once.
    if (/^(const|unknown)$/.test(quote(type))) return undefined;
    if (castParts(cast.operand)?.type.kind === "AnyKeyword") return undefined;
    return { kind: "cast", label, at: type.start };
  }
  if (kind === "NonNullExpression")
    return { kind: "non-null", label: quote(node), at: node.end - 1 };
  if (kind === "ExclamationToken" && parent && isUndecorated(parent)) {
    const name = parent.children[parent.children.indexOf(node) - 1] ?? node;
    return { kind: "non-null", label: `${quote(name)}!`, at: node.start };
  }
  const hasBody = children.some((child) => /^Module(Block|Declaration)$/.test(child.kind));
  if (kind !== "ModuleDeclaration" || hasBody) return undefined;
  return { kind: "declare-module", label: quote(node).replace(/;$/, ""), at: node.start };
}

/** `name!: string` under a decorator is how a framework's field is declared: the framework fills it. */
function isUndecorated(declaration: Syntax): boolean {
  const isDecorated = (node: Syntax | undefined): boolean =>
    node?.children.some(({ kind }) => kind === "Decorator") ?? false;
  if (declaration.kind === "VariableDeclaration") return true;
  if (declaration.kind !== "PropertyDeclaration") return false;
  return !isDecorated(declaration) && !isDecorated(declaration.parent);
}
