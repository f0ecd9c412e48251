import { nonmutating } from "@constguard/readonly";

const URGENT = { label: "urgent" };
const ROUTINE = { label: "routine" };

class Inbox {
  tickets = [
    { hours: 5, priority: URGENT },
    { hours: 2, priority: ROUTINE },
  ];

  @nonmutating urgent(): number {
    // Under @readonly each priority would be a view, and this would count none.
    return this.tickets.filter((ticket) => ticket.priority === URGENT)
      .length;
  }

  @nonmutating quickest(): number | undefined {
    return this.tickets.sort((a, b) => a.hours - b.hours)[0]?.hours;
  }
}

const inbox = new Inbox();
console.log("urgent:", inbox.urgent());
try {
  console.log("quickest:", inbox.quickest());
} finally {
  console.log("first ticket:", inbox.tickets[0]?.hours, "hours");
}

// Reported: 19
// Output:
// urgent: 1
// first ticket: 5 hours
// Error on line 26: ReadonlyError: Cannot set Inbox.tickets[0]: @nonmutating Inbox.quickest() changed Inbox.tickets[0], Inbox.tickets[1]. They were put back. Change a copy(), or mark the field @mutable.
