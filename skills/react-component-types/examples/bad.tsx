/* eslint-disable */
import type { ReactNode } from "react";
import { renderToStaticMarkup as html } from "react-dom/server";

function SaveButton({ tone }: { tone: "plain" | "bold" }) {
  return <button type="submit" className={tone} />;
}
const save = (
  // @ts-expect-error TS2322: neither children nor disabled is declared, or passed on
  <SaveButton tone="bold" disabled>
    Save
  </SaveButton>
);
console.log(html(save)); // => <button type="submit" class="bold"></button>

function List({ items, row }: { items: any[]; row: (item: any) => ReactNode }) {
  return items.map((item) => <li key={item.id}>{row(item)}</li>);
}
const recipes = [{ id: "r1", title: "Dal" }];
console.log(html(<List items={recipes} row={(recipe) => recipe.name} />)); // => <li></li>
