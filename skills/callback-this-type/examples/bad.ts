/* eslint-disable */
class Turnstile {
  entries = 0;
  admit(): void {
    this.entries += 1;
  }
}

function onScan(gate: Turnstile, listener: () => void): void {
  listener.call(gate); // binds this, but the type does not say so
}

const north = new Turnstile();
const south = new Turnstile();

onScan(north, function () {
  // @ts-expect-error TS2683: it works, and the compiler cannot know
  console.log(this.entries); // => 0
});

onScan(north, south.admit); // meant for the south gate
console.log(north.entries, south.entries); // => 1 0
["ticket"].forEach(south.admit); // throws TypeError
