/* eslint-disable */
// Proves: An object with named keys cannot be indexed with a plain `string` (TS7053). Give the key the type `MessageKey` instead of loosening the object. Check a string from outside once, with a guard such as `(key: string): key is MessageKey => Object.hasOwn(german, key)`.
{
  type MessageKey = "save" | "cancel";
  const german: Record<MessageKey, string> = { save: "Speichern", cancel: "Abbrechen" };
  // @ts-expect-error TS7053: not every string is a key
  const loose = (key: string) => german[key];
  const typed = (key: MessageKey) => german[key];

  const isKey = (key: string): key is MessageKey => Object.hasOwn(german, key);
  console.log(["save", "constructor"].filter(isKey).map(typed)); // => [ 'Speichern' ]
}

// Proves: `JSON.stringify` writes a `Map` as `{}`, so `Record<string, T>` is the right type for the JSON itself. Convert at the edges with `new Map(Object.entries(data))` and `Object.fromEntries(map)`.
{
  const data: Record<string, string> = JSON.parse('{ "invoice": "Rechnung" }');
  const map = new Map(Object.entries(data));
  console.log(JSON.stringify(map)); // => {}
  console.log(JSON.stringify(Object.fromEntries(map))); // => {"invoice":"Rechnung"}
}

// Proves: If you keep a plain object, test `Object.hasOwn(glossary, word)` before each read to rule out inherited keys. That test does not make writes safe: assigning to the key `"__proto__"` stores no entry. If the value that you assign to that key is an object, it becomes the dictionary's prototype. Use a `Map` if users choose the keys that you write.
{
  const glossary: Record<string, string> = { invoice: "Rechnung" };
  const translate = (word: string) => (Object.hasOwn(glossary, word) ? glossary[word] : word);
  console.log(translate("invoice"), translate("constructor")); // => Rechnung constructor
  glossary["__proto__"] = "Prototyp";
  console.log(Object.keys(glossary)); // => [ 'invoice' ]

  const byLanguage: Record<string, object> = {};
  byLanguage["__proto__"] = glossary;
  console.log(Object.getPrototypeOf(byLanguage) === glossary); // => true
  console.log(new Map().set("__proto__", "Prototyp").get("__proto__")); // => Prototyp
}

// Proves: Turning that option on adds `undefined` to the read, but still allows a misspelled or inherited key.
{
  const german: Record<string, string> = { cancel: "Abbrechen" };
  const misspelled = german.cancle;
  //    ^? string | undefined
  const lookUp = (word: string) => german[word];
  console.log(typeof lookUp("constructor")); // => function
}

// Proves: A named property beside an index signature must fit the signature's value type (TS2411). Move the open part into its own field: `{ version: number; messages: Record<string, string> }`.
{
  interface Flat {
    // @ts-expect-error TS2411: a number is not a string
    version: number;
    [key: string]: string;
  }
  type Nested = { version: number; messages: Record<string, string> };
  const german: Nested = { version: 2, messages: { save: "Speichern" } };
}

// Proves: `const glossary = new Map()` is a `Map<any, any>`, which checks nothing. Write `new Map<string, string>()`.
{
  const glossary = new Map();
  //    ^? Map<any, any>
  glossary.set(1, 2);
  // @ts-expect-error TS2345: a number is not a string
  new Map<string, string>().set(1, "eins");
}

// Proves: After you switch to a `Map`, `Object.keys(map)`, `word in map` and `{ ...map }` still compile, but see no entries. Write `[...map.keys()]`, `map.has(word)` and `new Map(map)`.
{
  const map = new Map([["invoice", "Rechnung"]]);
  const spread: Map<string, string> = { ...map };
  console.log(Object.keys(map), "invoice" in map, spread); // => [] false {}
  console.log([...map.keys()], map.has("invoice"), new Map(map).size); // => [ 'invoice' ] true 1
}
