import { pluginBuild } from "../../tsdown.package.ts";

export default pluginBuild("src/index.ts");
