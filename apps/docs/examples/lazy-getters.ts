import { lazy } from "@constguard/lazy";
import { readonly } from "@constguard/readonly";

@readonly
class Gene {
  constructor(public bases: string) {}

  @lazy get hash(): number {
    console.log("hashing", this.bases);
    let hash = 0;
    for (const base of this.bases) {
      hash = (hash * 31 + base.charCodeAt(0)) | 0;
    }
    return hash;
  }

  equals(other: Gene): boolean {
    // Most pairs differ, and the hashes tell so at once.
    return this.hash === other.hash && this.bases === other.bases;
  }
}

const wanted = new Gene("GATTACA");
const pool = [new Gene("GATTACC"), new Gene("GATTACA")];

console.log(pool.map((gene) => gene.equals(wanted)));
console.log(pool.map((gene) => gene.equals(wanted)));
console.log(JSON.stringify(wanted));

// Output:
// hashing GATTACC
// hashing GATTACA
// hashing GATTACA
// [ false, true ]
// [ false, true ]
// {"bases":"GATTACA"}
