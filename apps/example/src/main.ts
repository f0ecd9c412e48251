import { isInitialized } from "@constguard/lazy";
import { asReadonly, configure, copy, withReadonlyArgs } from "@constguard/readonly";
import { Catalogue } from "./catalogue.js";
import { scan } from "./checker.js";
import { deliveryFor } from "./delivery.js";
import { carelessDiscount, mendedDiscount } from "./discount.js";
import { GiftCard } from "./gift-card.js";
import { Money } from "./money.js";
import { Order } from "./order.js";
import { attempt, heading, say } from "./print.js";
import { Takings } from "./takings.js";

const catalogue = new Catalogue([
  { name: "teapot", aisle: "kitchen", price: new Money(2400) },
  { name: "mugs", aisle: "kitchen", price: new Money(650) },
  { name: "oolong", aisle: "pantry", price: new Money(425) },
]);

function showScan(file: string): void {
  say(`> constguard scan ${file}`);
  for (const line of scan(file).split("\n")) say(`  ${line}`);
}

heading("scan finds a bug in code that has no marks");
showScan("src/delivery.ts");
say(`Ada asks for gift wrap: ${deliveryFor({ giftWrap: true }).giftWrap}`);
say(`Bob does not, and gets it too: ${deliveryFor({}).giftWrap}`);

heading("It also reports a method that breaks its mark");
showScan("src/takings.ts");

heading("A comparison finds that write when the call ends, and puts it back");
const takings = new Takings([4200, 9100, 5600]);
attempt("takings.best()", () => takings.best());
say(`The days are still in order: ${takings.cents.join(", ")}`);

heading("The owner writes, and const methods read");
const order = new Order(new Date("2025-03-03T10:00:00Z"));
order.add(catalogue.find("teapot"), 1);
order.add(catalogue.find("oolong"), 2);
order.add(catalogue.find("mugs"), 4);
say(`Order: ${order}`);
say(`Total: ${order.total()}`);
say(`Look-ups, counted in a @mutable field: ${catalogue.lookUps}`);

heading("Values and @readonly fields refuse changes");
const total = order.total();
attempt("total.cents -= 100", () => (total.cents -= 100));
attempt('catalogue.products.delete("mugs")', () => catalogue.products.delete("mugs"));

heading("A view stops a discount plug-in at its first write");
const guardedDiscount = withReadonlyArgs(carelessDiscount);
attempt("the careless plug-in", () => guardedDiscount(order));
say(`The order is intact: ${order}`);

heading("Warn mode lets the writes through, and lists every bug in one run");
const trial = copy<Order>(order);
const previous = configure({
  mode: "warn",
  onViolation: ({ message }) => say(`warning: ${message}`),
});
guardedDiscount(trial);
configure(previous);
say(`What they did to a copy: ${trial}`);

heading("The mended plug-in only reads");
const { saving, expires } = mendedDiscount(asReadonly(order));
say(`Save ${saving} until ${expires.toISOString().slice(0, 10)}`);
say(`The order is intact: ${order}`);

heading("A lazy index is built through a view");
say(`Built yet: ${isInitialized(catalogue, "byAisle")}`);
say(`Kitchen aisle: ${asReadonly(catalogue).byAisle.get("kitchen")?.join(", ")}`);
say(`Built yet: ${isInitialized(catalogue, "byAisle")}`);

heading("A gift card has #private state and an invariant");
const card = new GiftCard(new Money(8000));
card.spend(total);
const shownCard = asReadonly(card);
say(`Balance, read through a view: ${shownCard.balance()}`);
attempt("spend through the view", () => shownCard.spend(total));
attempt(`the owner spends another ${total}`, () => card.spend(total));
