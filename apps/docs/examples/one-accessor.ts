import { asReadonly } from "@constguard/readonly";

class Tile {
  piece = "";
}

class Board {
  tiles = Array.from({ length: 9 }, () => new Tile());

  at(row: number, column: number): Tile {
    return this.tiles[row * 3 + column]!;
  }
}

const board = new Board();
const spectator = asReadonly(board);

// One method: a writable tile for the owner...
board.at(1, 1).piece = "X";

// ...and a read-only tile for whoever holds a view.
console.log(spectator.at(1, 1));
spectator.at(0, 0).piece = "O";

// Output:
// Tile { piece: 'X' }
// Error on line 23: ReadonlyError: Cannot set Board.tiles[0].piece: it is read-only. asReadonly() made it so. Change a copy(), or mark the field @mutable.
