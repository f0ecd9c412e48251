import useBaseUrl from "@docusaurus/useBaseUrl";
import type { ReactNode } from "react";
import type { CheckedExample } from "../../runner/example-file";
import { toHash } from "../../runner/playground-link";
import { Workbench } from "./workbench";

/** `example` is a file in examples/, imported through `example-loader`. */
export function LiveExample({ example }: { readonly example: CheckedExample }): ReactNode {
  const playground = useBaseUrl("/playground/");
  return (
    <Workbench
      draftNames={[example.name]}
      example={example}
      action={(current) => <a href={playground + toHash(current)}>Open in Playground</a>}
    />
  );
}
