import { mutable, readonly } from "@constguard/readonly";

class Player {
  scores = [70, 95, 82]; // In the order of play.
  @mutable lookUps = 0;

  @readonly best(count: number): number[] {
    this.lookUps++; // Allowed, because the field is @mutable.
    const ranked = this.scores.sort((a, b) => b - a);
    return ranked.slice(0, count);
  }
}

const player = new Player();
console.log("best:", player.best(2));
console.log("last game:", player.scores.at(-1));

// Output:
// Error on line 9: ReadonlyError: Cannot call sort() on Player.scores: it is read-only. @readonly on Player.best made it so. Change a copy(), or mark the field @mutable.
