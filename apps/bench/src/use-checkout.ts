// Loaded with `--import`, before a script that is to measure the checkout named in this URL.
import { register } from "node:module";

const checkout = new URL(import.meta.url).searchParams.get("folder");
register("./checkout-resolver.js", import.meta.url, { data: checkout });
