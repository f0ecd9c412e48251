import { readonlyArgs } from "@constguard/readonly";

interface Message {
  to: string;
  cc: string[];
}

class Mailer {
  // The message is input. The log is there to be written to.
  @readonlyArgs(0) send(message: Message, log: string[]): void {
    const recipients = message.cc; // Try [...message.cc].
    if (message.to) recipients.push(message.to);
    log.push(`sent to ${recipients.join(", ")}`);
  }
}

const mailer = new Mailer();
const log: string[] = [];

mailer.send({ to: "", cc: ["sales"] }, log);
console.log(log);

mailer.send({ to: "support", cc: ["sales"] }, log);
console.log(log);

// Output:
// [ 'sent to sales' ]
// Error on line 12: ReadonlyError: Cannot call push() on Object.cc: it is read-only. @readonlyArgs on Mailer.send made it so. Change a copy(), or mark the field @mutable.
