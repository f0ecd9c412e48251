export {
  createChecker,
  recommendedRules,
  ruleDescriptions,
  ruleNames,
  scanRules,
  strictRules,
  type Checker,
} from "./checker.js";
export type { Fix, Inference, Located, Report, RuleName, TextEdit, TypeScript } from "./report.js";
