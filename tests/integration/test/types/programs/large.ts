// Large and deeply generic types, on which a recursive type can make the compiler give up.
import { asReadonly, copy, unwrap, type DeepReadonly } from "@constguard/readonly";
import type { z } from "zod";

interface Widget {
  element: HTMLElement;
  schema: z.ZodObject<{ id: z.ZodString }>;
  request: Request;
}
declare const widget: Widget;
const view = asReadonly(widget);
view.element.style.color = "red"; // error 2540
view.element.parentElement!.id = "a"; // error 2540
view.request.headers.set("a", "b"); // error 2684
view.schema.parse({}).id satisfies string;
const source = unwrap(view);
source satisfies Widget;

interface Page<T> {
  items: T[];
  next?: Page<T>;
  byId: Map<string, Page<T[]>>;
}
class Repository<T extends { id: string }, K extends keyof T = keyof T> {
  constructor(private pages: Page<T>[]) {}
  page(): DeepReadonly<Page<T>> {
    return asReadonly(this.pages)[0];
  }
  field(item: T, key: K): DeepReadonly<T[K]> {
    return asReadonly(item[key]);
  }
  edit(): Page<T> {
    return copy(this.page());
  }
  wrong<U>(other: DeepReadonly<Page<U>>): DeepReadonly<Page<T>> {
    return other; // error 2322
  }
}
declare const wide: DeepReadonly<Repository<{ id: string; tags: string[] }>>;
wide.page().next!.byId.get("a")!.items[0][0].tags.pop(); // error 2339
wide.page() satisfies DeepReadonly<Page<{ id: string }>>;
wide.page() satisfies DeepReadonly<Page<{ id: number }>>; // error 1360
new Repository([]).page().items.length satisfies number;
