import { asReadonly, readonly } from "@constguard/readonly";

class Queue {
  #jobs: { name: string }[] = [];

  get size(): number {
    return this.#jobs.length;
  }

  // A method that uses #private has to say that it only reads.
  @readonly peek(): { name: string } | undefined {
    return this.#jobs[0];
  }

  push(name: string): void {
    this.#jobs.push({ name });
  }
}

const queue = new Queue();
const monitor = asReadonly(queue);

queue.push("resize");
console.log(monitor.size, monitor.peek());

monitor.push("sneak in");

// Output:
// 1 { name: 'resize' }
// Error on line 26: ReadonlyError: Cannot call push() on Queue: Queue keeps #private or hidden state. If the method only reads, mark it @readonly or list it in defineGuard(); else mark it @mutable.
