/* eslint-disable */
document.body.innerHTML = `
  <div class="party-size"><input value="2"></div>
  <button class="seat" data-seat="14C"><span>Aisle</span></button>`;

function find<E extends Element>(selector: string, kind: new () => E): E {
  const element = document.querySelector(selector);
  if (element instanceof kind) return element;
  throw new Error(`No ${kind.name} at ${selector}`);
}

console.log(find(".party-size input", HTMLInputElement).value); // => 2
find(".party-size", HTMLInputElement); // throws Error: No HTMLInputElement at .party-size

document.addEventListener("click", ({ target }) => {
  const seat = target instanceof Element ? target.closest("button") : null;
  //    ^? HTMLButtonElement | null
  if (seat) console.log(seat.dataset.seat);
});
document.querySelector("span")?.click(); // => 14C
