import { isCallback } from "../../source/functions.js";
import { isOutputParameter } from "../../source/outputs.js";
import { copyFirst, declareWrite } from "./suggestions.js";
import type { Claim, Write } from "./write.js";

export function noArgumentWrite(write: Write): Claim | undefined {
  const { source, finding, parameter, binding } = write;
  // What a callback gets is judged in the function around it, which knows whose it is.
  if (!parameter || isCallback(source, finding.unit)) return undefined;
  if (isOutputParameter(source, parameter) || isStyle(write)) return undefined;
  const copies = copyFirst(write);
  const tag = binding ? `@mutates ${binding.name.text}` : "@mutates";
  return {
    harm: `changes the caller's ${write.subject ?? "argument"}`,
    advice: `${copies[0]?.description ?? "Change a copy"}, or declare it with /** ${tag} */ if that is meant`,
    suggestions: [...copies, ...declareWrite(write)],
    cause: binding?.name ?? parameter,
  };
}

/** Whether it is `box.style.color = …` on an untyped argument, which is most likely a DOM node. */
const isStyle = ({ source, finding, parameter }: Write): boolean =>
  finding.path.at(-1) === "style" && !!parameter && source.types.of(parameter).isAny;
