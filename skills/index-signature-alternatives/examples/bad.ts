/* eslint-disable */
// Known keys: any spelling passes, and none is required.
interface Messages {
  [key: string]: string;
}
const german: Messages = { save: "Speichern", cancle: "Abbrechen" };
console.log(german.cancel); // => undefined

// Open keys: a plain object answers for its prototype too.
const glossary: Record<string, string> = { invoice: "Rechnung" };
const translate = (word: string) => glossary[word] ?? word;

console.log(typeof translate("constructor")); // => function
translate("constructor").toUpperCase(); // throws TypeError
