import { packageBuild } from "../../tsdown.package.ts";

export default packageBuild(["src/index.ts", "src/off.ts"]);
