import createClient from "openapi-fetch";
import type { components, paths } from "../generated/openapi/rentals.ts";

type RefusalReason = components["schemas"]["Refusal"]["reason"];

// A reason added to the schema is a compile error here until it has its words.
const REFUSALS: Record<RefusalReason, string> = {
  "station-empty": "No bikes are left at this station.",
  "already-riding": "Return your current bike first.",
};

/** Starts a rental, and returns what to tell the rider. */
export async function startRental(
  baseUrl: string,
  { stationId, riderId }: { stationId: string; riderId: string },
): Promise<string> {
  const { data, error, response } = await createClient<paths>({ baseUrl }).POST(
    "/stations/{stationId}/rentals",
    { params: { path: { stationId } }, body: { riderId } },
  );
  if (data) return `Take the bike at dock ${data.dock}.`;
  // `error` has the type of the documented failures, but a proxy's 502 lands in it too.
  if (response.status === 409) return REFUSALS[error.reason];
  throw new Error(`The rentals API answered ${response.status}`);
}
