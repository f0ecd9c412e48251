import useIsBrowser from "@docusaurus/useIsBrowser";
import { lazy, Suspense, type ReactNode } from "react";
import type { EditorProps } from "./editor";
import styles from "./styles.module.css";

const PlainCode = ({ source }: Pick<EditorProps, "source">): ReactNode => (
  <pre className={styles.plainCode} tabIndex={0}>
    {source}
  </pre>
);

const NotLoaded = ({ source }: EditorProps): ReactNode => (
  <div className={styles.notLoaded}>
    <p role="alert" className={styles.problem}>
      Could not load the editor. Reload the page to edit this code.
    </p>
    <PlainCode source={source} />
  </div>
);

const Editor = lazy(() => import("./editor").catch(() => ({ default: NotLoaded })));

/** The code as plain text, and then in an editor if its script arrives. */
export function LazyEditor(props: EditorProps): ReactNode {
  const plainCode = <PlainCode source={props.source} />;
  const isBrowser = useIsBrowser();
  return <Suspense fallback={plainCode}>{isBrowser ? <Editor {...props} /> : plainCode}</Suspense>;
}
