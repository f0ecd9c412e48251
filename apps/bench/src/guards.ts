/** Gives the read-only form of an object. The type stays, since workloads only read. */
export type Guard = <T extends object>(value: T) => T;

/** The least that any deep view can cost: one get trap and one WeakMap look-up. */
function floor(): Guard {
  const proxies = new WeakMap<object, object>();
  const handler: ProxyHandler<object> = {
    get(target, key) {
      const value = (target as Record<string | symbol, unknown>)[key];
      if (typeof value === "object" && value !== null) return guard(value);
      return typeof value === "function" && target instanceof Map ? mapGet(target) : value;
    },
  };
  const mapGet = (map: Map<unknown, object>) => (key: unknown) => guard(map.get(key)!);
  const guard: Guard = (value) => {
    let proxy = proxies.get(value);
    if (!proxy) proxies.set(value, (proxy = new Proxy(value, handler)));
    return proxy as typeof value;
  };
  return guard;
}

const loaders: Record<string, () => Promise<Guard>> = {
  constguard: async () => (await import("@constguard/readonly")).asReadonly as Guard,
  // NODE_ENV selects the production build.
  Vue: async () => (await import("@vue/reactivity")).readonly as Guard,
  async membrane() {
    const build = new URL(
      "observable-membrane.prod.js",
      import.meta.resolve("observable-membrane"),
    );
    const { ObservableMembrane } = await import(build.href);
    const membrane = new ObservableMembrane({
      // By default it leaves class instances unguarded. It cannot guard a Map at all.
      valueIsObservable: (value: unknown) =>
        typeof value === "object" && value !== null && !(value instanceof Map),
    });
    return (value) => membrane.getReadOnlyProxy(value);
  },
  floor: async () => floor(),
  unguarded: async () => (value) => value,
};

export const guardOf = (contender: string): Promise<Guard> => loaders[contender]!();
