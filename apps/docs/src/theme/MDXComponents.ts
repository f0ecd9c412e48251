import MDXComponents from "@theme-original/MDXComponents";
import { LiveExample } from "../components/live-example";
import { ScrollingTable } from "../components/scrolling-table";

export default { ...MDXComponents, LiveExample, table: ScrollingTable };
