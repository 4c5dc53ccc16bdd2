/* eslint-disable */
// Proves: A selector decides the element's type only if it is a bare tag name. `querySelector("input")` gives `HTMLInputElement | null`, but `querySelector("input.size")` gives `Element | null`.
// Proves: Annotating the result, as in `const size: HTMLInputElement | null = document.querySelector(".size")`, compiles but checks nothing, like the type argument in Bad. Use `instanceof`.
{
  const byTag = document.querySelector("input");
  //    ^? HTMLInputElement | null
  const byClass = document.querySelector("input.size");
  //    ^? Element | null

  document.body.innerHTML = '<div class="size"></div>';
  const size: HTMLInputElement | null = document.querySelector(".size");
  console.log(size?.tagName, size instanceof HTMLInputElement); // => DIV false
}

// Proves: `event.currentTarget` is the element that has the listener, but its type is only `EventTarget | null`. It becomes `null` once the event has been dispatched, so a listener that awaits a request loses it. Use the variable that you called `addEventListener` on.
{
  const button = document.createElement("button");
  const request = new Promise((resolve) => setTimeout(resolve));
  const seen: unknown[] = [];
  button.addEventListener("click", async (event) => {
    const { currentTarget } = event;
    //      ^? EventTarget | null
    seen.push(currentTarget === button);
    await request;
    seen.push(event.currentTarget, button.tagName);
  });
  button.click();
  await request;
  console.log(seen); // => [ true, null, 'BUTTON' ]
}

// Proves: On an `HTMLElement`, a listener written inside the `addEventListener` call gets its event type from the event's name. A listener declared separately must name that type, such as `KeyboardEvent`, because `Event` has no `key`.
{
  document.body.addEventListener("keydown", (event) => event.key);
  //                                         ^? KeyboardEvent

  // @ts-expect-error TS2339: a plain Event
  const vague = (event: Event) => event.key;
  const onKey = (event: KeyboardEvent) => event.key;
  document.body.addEventListener("keydown", onKey);
}

// Proves: On a plain `Element`, `addEventListener` refuses a listener that takes a `KeyboardEvent` or `MouseEvent` (TS2769). Narrow the element to `HTMLElement` first.
{
  const onKey = (event: KeyboardEvent) => event.key;
  const onClick = (event: MouseEvent) => event.clientX;
  function listen(seat: Element) {
    // @ts-expect-error TS2769: only an Element
    seat.addEventListener("keydown", onKey);
    // @ts-expect-error TS2769: only an Element
    seat.addEventListener("click", onClick);

    if (!(seat instanceof HTMLElement)) return;
    seat.addEventListener("keydown", onKey);
    seat.addEventListener("click", onClick);
  }
}

// Proves: An SVG icon is not an `HTMLElement`. Test a click's target against `Element`, or you will miss clicks on icons.
{
  document.body.innerHTML = "<button><svg></svg></button>";
  const icon = document.querySelector("svg");
  console.log(icon instanceof HTMLElement, icon instanceof Element); // => false true
}
