/* eslint-disable */
interface Span {
  route: string;
  durationMs: number; // renamed from `duration` last week
}

const isSlow = (ms: number): boolean => ms > 500;

function slowRoutes(spans: any[]): string[] {
  return spans.filter((span) => isSlow(span.duration)).map((span) => span.route);
}

const spans: Span[] = [{ route: "/search", durationMs: 2100 }];
console.log(slowRoutes(spans)); // => []

// any is accepted as a string, and every later line believes it.
const route: string = 404 as any;
route.startsWith("/"); // throws TypeError
