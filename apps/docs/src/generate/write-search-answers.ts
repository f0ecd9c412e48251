// Writes the file that the search box fetches when it is first used.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../manual/repository";
import { searchAnswers } from "../manual/search-answers";

writeFileSync(
  join(root, "apps/docs/dist/static/search-answers.json"),
  JSON.stringify(searchAnswers),
);
