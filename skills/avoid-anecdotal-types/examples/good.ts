/* eslint-disable */
import { z } from "zod";

const Observation = z.object({
  gustKph: z.number().nullable(),
  alerts: z.array(z.object({ headline: z.string() })),
});
type Observation = z.infer<typeof Observation>;

function craneStatus({ gustKph }: Observation): string {
  if (gustKph === null) return "stop: no wind reading";
  return gustKph < 50 ? "safe to lift" : "stop";
}

const body = '{ "station": "harbour", "gustKph": null, "alerts": [{ "headline": "Gale" }] }';
console.log(craneStatus(Observation.parse(JSON.parse(body)))); // => stop: no wind reading

// Where the documentation is wrong, you find out at the boundary.
Observation.parse({ gustKph: "31", alerts: [] }); // throws ZodError: expected number
