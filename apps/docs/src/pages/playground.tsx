import starter from "!!example-loader!../../examples/playground.ts";
import { useLocation } from "@docusaurus/router";
import useIsBrowser from "@docusaurus/useIsBrowser";
import Layout from "@theme/Layout";
import { useMemo, useState, type ReactNode } from "react";
import { CopyLink } from "../components/copy-link";
import { Workbench } from "../components/live-example/workbench";
import { fromHash, toHash } from "../runner/playground-link";
import styles from "./playground.module.css";

export default function Playground(): ReactNode {
  const location = useLocation();
  // The built page knows no hash, and the first render must match it.
  const hash = useIsBrowser() ? location.hash : "";
  const link = useMemo(() => fromHash(hash), [hash]);
  const linked = typeof link === "object" ? link : undefined;
  const example = useMemo(
    () => (linked ? { source: linked.source, expected: [] } : starter),
    [linked],
  );
  // Copy link changes the address, and a reload of the new one must find later edits too.
  const [copied, setCopied] = useState<{ name: string; hash: string }>();
  const name = linked ? hash : starter.name;

  return (
    <Layout title="Playground" description="Write and run constguard code in the browser." noFooter>
      <main className={styles.page}>
        <header>
          <h1>Playground</h1>
          <p>Your code is checked and run in this browser. Your edits are kept until Reset.</p>
        </header>
        {link === "damaged" && (
          <div role="alert" className="alert alert--warning">
            This link is damaged or cut short, so the starter example is shown instead.
          </div>
        )}
        <Workbench
          draftNames={copied?.name === name ? [name, copied.hash] : [name]}
          example={example}
          initialDialect={linked?.dialect}
          isFromLink={!!linked}
          isFullSize
          action={(current) => (
            <CopyLink hash={toHash(current)} onCopy={(hash) => setCopied({ name, hash })} />
          )}
        />
      </main>
    </Layout>
  );
}
