/* eslint-disable */
type MessageKey = "save" | "cancel";
type Messages = Record<MessageKey, string>;

// @ts-expect-error TS2561: did you mean to write 'cancel'?
const draft: Messages = { save: "Speichern", cancle: "Abbrechen" };

const german: Messages = { save: "Speichern", cancel: "Abbrechen" };
const label = german.cancel;
//    ^? string

const glossary = new Map([["invoice", "Rechnung"]]);
const translate = (word: string) => glossary.get(word) ?? word;

console.log(translate("constructor").toUpperCase()); // => CONSTRUCTOR
