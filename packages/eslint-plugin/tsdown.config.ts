import { pluginBuilds } from "../../tsdown.package.ts";

export default pluginBuilds("src");
