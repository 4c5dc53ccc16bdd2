/* eslint-disable */
import { Children, cloneElement, isValidElement, useReducer, useRef } from "react";
import type { FC, ReactElement, ReactNode, Reducer, RefObject } from "react";
import * as React from "react";
import { renderToStaticMarkup } from "react-dom/server";

// #region jsx
// @ts-expect-error TS2503: there is no global JSX
let oldIcon: JSX.Element;
let icon: React.JSX.Element;
// #endregion

// #region custom-element
// @ts-expect-error TS2339: React does not know this tag
const oldMap = <old-map zoom={3} />;

declare module "react" {
  namespace JSX {
    interface IntrinsicElements {
      "trail-map": React.ComponentProps<"div"> & { zoom: number };
    }
  }
}
const map = <trail-map key="north" className="wide" zoom={3} />;
// #endregion

// #region use-ref
function Timer() {
  // @ts-expect-error TS2554: the first value is required
  const oldId = useRef<number>();
  const id = useRef<number | undefined>(undefined);
}
// #endregion

// #region ref-object
declare function useOldFocus(target: RefObject<HTMLElement>): void;
declare function useFocus(target: RefObject<HTMLElement | null>): void;

function Search() {
  const input = useRef<HTMLInputElement>(null);
  // @ts-expect-error TS2345: current may be null
  useOldFocus(input);
  useFocus(input);
}
// #endregion

// #region ref-callback
const rows = new Map<string, HTMLElement | null>();
// @ts-expect-error TS2322: the arrow returns the map
const oldRow = <li ref={(node) => rows.set("first", node)} />;
const row = (
  <li
    ref={(node) => {
      rows.set("first", node);
    }}
  />
);
// #endregion

// #region element-props
// @ts-expect-error TS18046: props is now unknown
const oldTitle = (tab: ReactElement): unknown => tab.props.title;
// @ts-expect-error TS2769: props is unknown, so selected is refused
const oldSelect = (tab: ReactElement) => cloneElement(tab, { selected: true });

interface TabProps {
  title?: string;
  selected?: boolean;
}
const title = (tab: ReactElement<TabProps>) => tab.props.title;
const selectAll = (children: ReactNode) =>
  Children.map(children, (tab) =>
    isValidElement<TabProps>(tab) ? cloneElement(tab, { selected: true }) : tab,
  );
// #endregion

// #region default-props
const OldBadge: FC<{ tone?: string }> = ({ tone }) => <b>{tone}</b>;
// @ts-expect-error TS2339: React 19 ignores it in JSX
OldBadge.defaultProps = { tone: "calm" };
console.log(renderToStaticMarkup(<OldBadge />)); // => <b></b>

const Badge = ({ tone = "calm" }: { tone?: string }) => <b>{tone}</b>;
console.log(renderToStaticMarkup(<Badge />)); // => <b>calm</b>
// #endregion

// #region use-reducer
const add = (total: number, step: number): number => total + step;
function Counter() {
  // @ts-expect-error TS2558: it no longer takes the reducer's type
  useReducer<Reducer<number, number>>(add, 0);
  const [total, dispatch] = useReducer(add, 0);
}
// #endregion

// #region removed
// @ts-expect-error TS2694: removed
type OldChild = React.ReactChild;
type Child = ReactElement | number | string;
// @ts-expect-error TS2694: removed
type OldComponent = React.VFC;
type Component = FC;
// #endregion

// #region action
async function subscribe(form: FormData) {
  return form.has("email") ? "Thank you" : "Enter an address";
}
function Newsletter() {
  // @ts-expect-error TS2322: a form does nothing with the result
  const oldForm = <form action={subscribe} />;
  // @ts-expect-error TS2769: the first parameter is the previous state
  React.useActionState(subscribe, "");

  const [message, action] = React.useActionState(
    (previous: string, form: FormData) => subscribe(form),
    "",
  );
  return <form action={action}>{message}</form>;
}
// #endregion
