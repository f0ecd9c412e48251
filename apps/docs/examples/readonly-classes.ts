import { readonly } from "@constguard/readonly";

@readonly
class Route {
  stops: string[] = [];

  constructor(...stops: string[]) {
    // The constructor writes as it likes.
    for (const stop of stops) {
      if (stop !== this.stops.at(-1)) this.stops.push(stop);
    }
  }

  via(stop: string): Route {
    return new Route(...this.stops.toSpliced(-1, 0, stop));
  }

  back(): Route {
    return new Route(...this.stops.reverse()); // Try toReversed().
  }
}

const route = new Route("Leeds", "Leeds", "Perth");
console.log(route.via("York").stops);
console.log(route.stops);
console.log(route.back().stops);

// Output:
// [ 'Leeds', 'York', 'Perth' ]
// [ 'Leeds', 'Perth' ]
// Error on line 19: ReadonlyError: Cannot call reverse() on Route.stops: it is read-only. @readonly on the class Route made it so. Change a copy(), or mark the field @mutable.
