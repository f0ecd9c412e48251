import { guarded, readonly } from "@constguard/readonly";

@guarded
class Ticket {
  @readonly reporter: { name: string };
  @readonly({ deep: false }) comments: string[] = [];
  @readonly({ reassign: true }) labels = ["new"];

  constructor(name: string) {
    this.reporter = { name };
  }
}

const ticket = new Ticket("Ada");
ticket.comments.push("Seen on Linux too");
ticket.labels = [...ticket.labels, "bug"];
console.log(ticket.comments, ticket.labels);

const mistakes = [
  () => (ticket.reporter.name = "Bob"),
  () => (ticket.comments = []),
  () => ticket.labels.push("urgent"),
];
for (const mistake of mistakes) {
  try {
    mistake();
  } catch (error) {
    console.error(error);
  }
}

// Output:
// [ 'Seen on Linux too' ] [ 'new', 'bug' ]
// Error on line 20: ReadonlyError: Cannot set Ticket.reporter.name: it is read-only. @readonly on Ticket.reporter made it so. Change a copy(), or mark the field @mutable.
// Error on line 21: ReadonlyError: Cannot set Ticket.comments: the field is @readonly. It was locked when the constructor ended, so set it there. If code such as an ORM assigns it after new, take @guarded off the class, or use @readonly({ reassign: true }).
// Error on line 22: ReadonlyError: Cannot call push() on Ticket.labels: it is read-only. @readonly on Ticket.labels made it so. Change a copy(), or mark the field @mutable.
