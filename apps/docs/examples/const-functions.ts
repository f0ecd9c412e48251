interface Line {
  name: string;
  cents: number;
}

function halve(line: Line): void {
  line.cents /= 2;
}

/** @const */
function saleTotal(lines: Line[]): number {
  // A new list, but the lines in it are still the caller's.
  const sale = lines.map((line) => line); // Try ({ ...line }).
  sale.forEach(halve);
  return sale.reduce((sum, line) => sum + line.cents, 0);
}

const cart = [{ name: "Tea", cents: 400 }];
console.log("sale:", saleTotal(cart));
console.log("sale, asked again:", saleTotal(cart));

// Reported: 14
// Output:
// sale: 200
// sale, asked again: 100
