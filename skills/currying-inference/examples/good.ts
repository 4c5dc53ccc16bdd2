/* eslint-disable */
interface Reply {
  score: number;
  comment: string;
}

function columnsOf<Row>() {
  return <Key extends keyof Row>(key: Key, format: (value: Row[Key]) => string) =>
    (row: Row): string =>
      format(row[key]);
}

const column = columnsOf<Reply>();

const cell = column("score", (value) => value.toFixed(1));
//                            ^? number
console.log(cell({ score: 4, comment: "Quick delivery" })); // => 4.0

// @ts-expect-error TS2551: a comment is a string
column("comment", (value) => value.toFixed(1));
