/* eslint-disable */
interface Span {
  route: string;
  durationMs: number;
}

const isSlow = (ms: number): boolean => ms > 500;

function slowRoutes(spans: readonly Span[]): string[] {
  return spans.filter((span) => isSlow(span.durationMs)).map((span) => span.route);
}

const spans: Span[] = [{ route: "/search", durationMs: 2100 }];
console.log(slowRoutes(spans)); // => [ '/search' ]

// @ts-expect-error TS2551: a use of the old name is found
spans.filter((span) => isSlow(span.duration));
