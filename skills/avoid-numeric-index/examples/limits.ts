/* eslint-disable */
// Proves: `for…in` gives string keys even on an array, and the compiler lets you index the array with them, so they look like numbers. The loop also visits properties that were assigned to the array by name. Write `for (const [place, plate] of queue.entries())` instead.
{
  const queue = Object.assign(["RT-550"], { gate: "north" });
  for (const place in queue) {
    //       ^? string
    console.log(typeof place, place, queue[place]);
    // => string 0 RT-550
    // => string gate north
  }
  for (const [place, plate] of queue.entries()) console.log(typeof place, plate); // => number RT-550
}

// Proves: A `Map` does not convert keys, so `12` and `"12"` are different keys. Turn an id from a URL or a form into a number before you look it up.
{
  const parked = new Map<number | string, string>([[12, "KX-204"]]);
  const fromUrl = "12";
  console.log(parked.get(fromUrl)); // => undefined
  console.log(parked.get(Number(fromUrl))); // => KX-204
}

// Proves: `JSON.stringify` writes a `Map` as `{}`. Send `[...parked]`, an array of pairs, which keeps both the number keys and their order, and rebuild the map with `new Map(pairs)`.
{
  const parked = new Map<number, string>().set(12, "KX-204").set(3, "LM-771");
  console.log(JSON.stringify(parked)); // => {}
  console.log(JSON.stringify([...parked])); // => [[12,"KX-204"],[3,"LM-771"]]
  const pairs: [number, string][] = JSON.parse(JSON.stringify([...parked]));
  console.log([...new Map(pairs).keys()]); // => [ 12, 3 ]
}

// Proves: The keys of a JSON object are strings. Type such a payload as `Record<string, T>`, and convert each key with `Number(key)` as you copy it into a `Map`. Keep ids above `Number.MAX_SAFE_INTEGER` as strings, because converting can round them.
{
  const payload: Record<string, string> = JSON.parse('{ "12": "KX-204" }');
  console.log(Object.keys(payload)); // => [ '12' ]
  const parked = new Map(Object.entries(payload).map(([key, plate]) => [Number(key), plate]));
  //    ^? Map<number, string>
  console.log(parked.get(12)); // => KX-204
  console.log(Number("9007199254740993")); // => 9007199254740992
}

// Proves: A fixed table such as `Record<200 | 404, string>` is fine when your key has the type `200 | 404`, though its keys still come back as strings if you list them. The compiler refuses a lookup with a plain `number`, such as `response.status` (TS7053), so use a `Map` for that.
{
  const reasons: Record<200 | 404, string> = { 200: "OK", 404: "Not Found" };
  console.log(reasons[404]); // => Not Found
  console.log(Object.keys(reasons)); // => [ '200', '404' ]
  // @ts-expect-error TS7053: not every number is a key
  const fromTable = (response: Response) => reasons[response.status];
  const byStatus = new Map([[404, "Not Found"]]);
  const fromMap = (response: Response) => byStatus.get(response.status);
}

// Proves: Code written for an object can still compile on a `Map`, but `Object.values(parked)` is empty, and `{ ...parked, [bay]: plate }` is no longer a `Map`. Write `[...parked.values()]` and `new Map(parked).set(bay, plate)`.
{
  const parked = new Map([[12, "KX-204"]]);
  console.log(Object.values(parked), [...parked.values()]); // => [] [ 'KX-204' ]

  const spread = (bay: number, plate: string): Map<number, string> => ({ ...parked, [bay]: plate });
  spread(3, "LM-771").get(12); // throws TypeError: not a function
  const copied = new Map(parked).set(3, "LM-771");
  console.log([...copied.keys()], parked.size); // => [ 12, 3 ] 1
}
