import useBaseUrl from "@docusaurus/useBaseUrl";
import { useMemo, type ReactNode } from "react";
import { parseExample } from "../../runner/example-file";
import { toHash } from "../../runner/playground-link";
import { Workbench } from "./workbench";

/** `file` is the text of a file in examples/. */
export function LiveExample({ file }: { readonly file: string }): ReactNode {
  const example = useMemo(() => parseExample(file), [file]);
  const playground = useBaseUrl("/playground/");
  return (
    <Workbench
      key={file}
      example={example}
      action={(current) => <a href={playground + toHash(current)}>Open in Playground</a>}
    />
  );
}
