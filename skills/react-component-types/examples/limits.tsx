/* eslint-disable */ // biome-ignore-all lint: an example
import { forwardRef, memo, useState } from "react";
import type * as React from "react";
import { renderToStaticMarkup as html } from "react-dom/server";

// Proves: A component that does not extend an element's props must declare `children` itself, because neither `FC` nor `forwardRef` adds it. Use `ReactNode`, since `ReactElement` refuses text.
{
  const Plain: React.FC<{ id: string }> = () => null;
  // @ts-expect-error TS2322: FC does not add children
  <Plain id="a">new</Plain>;

  const Forwarded = forwardRef<HTMLElement, { id: string }>(() => null);
  // @ts-expect-error TS2322: nor does forwardRef
  <Forwarded id="a">new</Forwarded>;

  const OneElement = ({ children }: { children: React.ReactElement }) => children;
  // @ts-expect-error TS2747: text is not an element
  <OneElement>new</OneElement>;

  const Tag = ({ children }: { children: React.ReactNode }) => <b>{children}</b>;
  console.log(html(<Tag>new</Tag>)); // => <b>new</b>
}

// Proves: In React 19, `ref` is an ordinary prop, so `...rest` passes it on. If you still use `forwardRef<HTMLButtonElement, Props>`, let `Props` extend `ComponentPropsWithoutRef<"button">`.
{
  const RestKeys = ({ type, ...rest }: React.ComponentProps<"button">) => Object.keys(rest).join();
  console.log(html(<RestKeys type="submit" ref={() => {}} />)); // => ref

  interface Props extends React.ComponentPropsWithoutRef<"button"> {
    tone: string;
  }
  const Save = forwardRef<HTMLButtonElement, Props>(({ tone, ...rest }, ref) => (
    <button {...rest} ref={ref} className={tone} />
  ));
  console.log(html(<Save tone="bold" ref={(button) => button?.focus()} />)); // => <button class="bold"></button>
}

// Proves: `memo` loses a generic component's type parameter. Restore it with `memo(List) as typeof List`. The compiler refuses that cast if `List` is inferred to return an array, so declare its return type as `ReactNode`. `forwardRef` loses the type parameter too, so take `ref` as a prop instead.
{
  type Props<T> = { items: T[]; row: (item: T) => string };
  const List = <T,>({ items, row }: Props<T>): React.ReactNode => items.map(row);

  const Memoized = memo(List);
  // @ts-expect-error TS18046: item is unknown
  <Memoized items={["Dal"]} row={(item) => item.trim()} />;

  const Restored = memo(List) as typeof List;
  console.log(html(<Restored items={[" Dal "]} row={(item) => item.trim()} />)); // => Dal

  const ArrayList = <T,>({ items, row }: Props<T>) => items.map(row);
  // @ts-expect-error TS2352: the return types differ too much
  memo(ArrayList) as typeof ArrayList;

  const Forwarded = forwardRef(List);
  // @ts-expect-error TS18046: item is unknown
  <Forwarded items={["Dal"]} row={(item) => item.trim()} />;

  type RefProps<T> = Props<T> & { ref?: React.Ref<HTMLParagraphElement> };
  const WithRef = <T,>({ items, row, ref }: RefProps<T>) => <p ref={ref}>{items.map(row)}</p>;
  <WithRef items={["Dal"]} row={(item) => item.trim()} ref={(p) => p?.focus()} />;
}

// Proves: Extend `ComponentProps<"button">`, because `HTMLAttributes<HTMLButtonElement>` lacks `disabled` and `type`. To give a native prop another type, such as an input's `size`, `Omit` it first, or the compiler refuses the interface (TS2430).
{
  // @ts-expect-error TS2353: disabled is not a general attribute
  const disabled: React.HTMLAttributes<HTMLButtonElement> = { disabled: true };
  // @ts-expect-error TS2353: nor is type
  const submit: React.HTMLAttributes<HTMLButtonElement> = { type: "submit" };
  const both: React.ComponentProps<"button"> = { disabled: true, type: "submit" };

  // @ts-expect-error TS2430: an input's size is a number
  interface Clashing extends React.ComponentProps<"input"> {
    size: "small";
  }
  interface Sized extends Omit<React.ComponentProps<"input">, "size"> {
    size: "small";
  }
}

// Proves: For a handler that is not inline, import the event type from React, because the global `MouseEvent` is the DOM's and does not fit. Read `currentTarget`, since a click's `target` is only an `EventTarget`.
{
  const fromDom = (event: MouseEvent) => {};
  // @ts-expect-error TS2322: React passes its own kind of event
  <button onClick={fromDom} />;

  const fromReact = (event: React.MouseEvent<HTMLButtonElement>) => {
    const { target } = event;
    //      ^? EventTarget
    const { value } = event.currentTarget;
    //      ^? string
  };
  <button onClick={fromReact} />;
}

// Proves: Give `useState` a type argument when its first value is `[]` or `null`, as in `useState<Recipe[]>([])`. Otherwise the setter refuses real data.
{
  function useRecipes() {
    const [, setUntyped] = useState([]);
    // @ts-expect-error TS2322: the state is never[]
    setUntyped(["Dal"]);
    const [, setNothing] = useState(null);
    // @ts-expect-error TS2345: the state is null
    setNothing("Dal");

    const [, setRecipes] = useState<string[]>([]);
    setRecipes(["Dal"]);
    const [, setChosen] = useState<string | null>(null);
    setChosen("Dal");
  }
}

// Proves: The compiler does not report unknown props that arrive in a spread. A `className` can therefore reach `rest` in spite of the `Omit`. Put `{...rest}` before the attributes that must win, as `SaveButton` does.
{
  type Props = Omit<React.ComponentProps<"button">, "className"> & { tone: string };
  const RestLast = ({ tone, ...rest }: Props) => <button className={tone} {...rest} />;
  const SaveButton = ({ tone, ...rest }: Props) => <button {...rest} className={tone} />;

  const props = { tone: "bold", className: "wide" };
  console.log(html(<RestLast {...props} />)); // => <button class="wide"></button>
  console.log(html(<SaveButton {...props} />)); // => <button class="bold"></button>
}

// Proves: The compiler does not report an undeclared attribute that has a hyphen, such as `aria-label`. A component that does not pass `...rest` on drops it silently, so pass `...rest` to the element.
{
  const Drops = ({ id }: { id: string }) => <button id={id} />;
  const Passes = ({ id, ...rest }: React.ComponentProps<"button">) => <button id={id} {...rest} />;
  console.log(html(<Drops id="x" aria-label="Close" />)); // => <button id="x"></button>
  console.log(html(<Passes id="x" aria-label="Close" />)); // => <button id="x" aria-label="Close"></button>
}
