import { Proxy as InspectableProxy } from "node-inspect-extracted";

// Node's console can look inside a proxy. Its port to browsers can do so only for proxies that it
// made itself. With those, a view prints here as it does in Node.
globalThis.Proxy = InspectableProxy as ProxyConstructor;
