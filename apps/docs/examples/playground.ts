import { invariant } from "@constguard/invariant";
import { lazy } from "@constguard/lazy";
import { asReadonly, readonly } from "@constguard/readonly";

@readonly
class Track {
  constructor(
    public title: string,
    public seconds: number,
  ) {}

  @lazy get length(): string {
    const rest = String(this.seconds % 60).padStart(2, "0");
    return `${Math.floor(this.seconds / 60)}:${rest}`;
  }
}

@invariant((list: Playlist) => list.tracks.length <= 3, "3 at most")
class Playlist {
  tracks: Track[] = [];

  add(track: Track): void {
    this.tracks.push(track);
  }

  @readonly describe(): string[] {
    return this.tracks.map((it) => `${it.title} ${it.length}`);
  }
}

const mine = new Playlist();
const shared = asReadonly(mine);
mine.add(new Track("Overture", 245));
mine.add(new Track("Finale", 412));
console.log(shared.describe());

shared.add(new Track("Encore", 180));

// Output:
// [ 'Overture 4:05', 'Finale 6:52' ]
// Error on line 23: ReadonlyError: Cannot call push() on Playlist.tracks: it is read-only. asReadonly() made it so. Change a copy(), or mark the field @mutable.
