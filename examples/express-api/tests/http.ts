import { expect } from "vitest";
import type { ErrorCode } from "../src/shared/api-error.ts";

export const RESOURCES = "/api/v1/resources";
export const ISO: unknown = expect.stringMatching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/);

export interface Answer {
  status: number;
  headers: Headers;
  body: unknown;
}

export async function request(url: string, init: RequestInit = {}): Promise<Answer> {
  const response = await fetch(url, init);
  const isJson = response.headers.get("content-type")?.startsWith("application/json");
  const body: unknown = await (isJson ? response.json() : response.text());
  return { status: response.status, headers: response.headers, body };
}

export function json(method: string, body: unknown): RequestInit {
  return { method, headers: { "content-type": "application/json" }, body: JSON.stringify(body) };
}

/** The answer is JSON in the one error shape, and gives nothing away. */
export function expectError(answer: Answer, status: number, code: ErrorCode): void {
  expect(answer).toMatchObject({ status, body: { code, timestamp: ISO } });
  expect(Object.keys(answer.body ?? {}).join()).toMatch(/^code,message,timestamp(,details)?$/);
  expect(JSON.stringify(answer.body)).not.toMatch(
    /node_modules|\.[jt]s\b|\\n\s+at |resources_|violates|relation|ECONN|terminat|127\.0/i,
  );
}
