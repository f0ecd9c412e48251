// Loaded into a timed process, to tell the benchmark how much memory that process used at most.
import { writeSync } from "node:fs";

const REPLY_CHANNEL = 3;

process.on("exit", () => writeSync(REPLY_CHANNEL, String(process.resourceUsage().maxRSS)));
