/* eslint-disable */
import { setTimeout as sleep } from "node:timers/promises";

export const uploaded: string[] = [];
export const locks = new Set<string>();
export const hasChanged = (file: string) => Promise.resolve(file === "b.jpg");

export async function upload(file: string, signal?: AbortSignal): Promise<void> {
  await sleep(50, undefined, { signal });
  uploaded.push(file);
}
