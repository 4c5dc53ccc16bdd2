/* eslint-disable */
document.body.innerHTML = `
  <div class="party-size"><input value="2"></div>
  <button class="seat" data-seat="14C"><span>Aisle</span></button>`;

// The type argument is a cast. This selector finds the div.
const partySize = document.querySelector<HTMLInputElement>(".party-size");
console.log(partySize?.value); // => undefined

// The target is the innermost element clicked: here the span.
document.addEventListener("click", (event) => {
  console.log((event.target as HTMLButtonElement).dataset.seat);
});
document.querySelector("span")?.click(); // => undefined
