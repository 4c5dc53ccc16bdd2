/* eslint-disable */
import { z } from "zod";

// Proves: If there is no documentation, write a schema from the sample rather than an interface. A wrong guess then fails when the response arrives, with an error that names the field.
{
  const Guess = z.object({ gustKph: z.number() });
  Guess.parse({ gustKph: null }); // throws ZodError: gustKph
}

// Proves: A provider's official types check nothing at run time, so a response from another version of the API passes unnoticed.
{
  interface OfficialObservation {
    gustKph: number;
  }
  const observation: OfficialObservation = JSON.parse('{ "gust_kph": 80 }');
  console.log(observation.gustKph); // => undefined
}

// Proves: A `null` value and a missing key are different cases. In Zod, `.nullable()` refuses a missing key, `.optional()` refuses `null`, and `.nullish()` accepts both.
{
  const accepts = (gustKph: z.ZodType) =>
    [{ gustKph: null }, {}].map((body) => z.object({ gustKph }).safeParse(body).success);
  console.log(accepts(z.number().nullable())); // => [ true, false ]
  console.log(accepts(z.number().optional())); // => [ false, true ]
  console.log(accepts(z.number().nullish())); // => [ true, true ]
}

// Proves: When a provider adds a status value, `z.enum` rejects the whole response. Use `z.string()` unless the API's specification promises that the list is complete.
{
  const body = { status: "calibrating" };
  console.log(z.object({ status: z.string() }).parse(body)); // => { status: 'calibrating' }
  z.object({ status: z.enum(["ok", "failed"]) }).parse(body); // throws ZodError
}

// Proves: Do not make every field optional to be safe. Every reader then has to check each field, and an error response such as `{ "error": "quota" }` passes as valid data.
{
  const Observation = z.object({ gustKph: z.number().optional() });
  const observation = Observation.parse({ error: "quota" });
  console.log(observation); // => {}
  // @ts-expect-error TS18048: every reader has to check
  const isSafe = observation.gustKph < 50;
}

// Proves: `z.object` drops the fields that it does not list. If you edit a record and send it back whole, use `z.looseObject` at every level, which keeps them.
{
  const station = { name: "harbour", mast: { id: 7, heightM: 30 } };
  const Listed = z.object({ mast: z.object({ id: z.number() }) });
  const LooseOutside = z.looseObject({ mast: z.object({ id: z.number() }) });
  const Loose = z.looseObject({ mast: z.looseObject({ id: z.number() }) });
  console.log(Listed.parse(station)); // => { mast: { id: 7 } }
  console.log(LooseOutside.parse(station)); // => { mast: { id: 7 }, name: 'harbour' }
  console.log(Loose.parse(station)); // => { mast: { id: 7, heightM: 30 }, name: 'harbour' }
}
