import caughtTwice from "!!example-loader!../../examples/caught-twice.ts";
import firstGuard from "!!example-loader!../../examples/first-guard.ts";
import Link from "@docusaurus/Link";
import Layout from "@theme/Layout";
import type { ReactNode } from "react";
import { Guards } from "../components/guards";
import { LiveExample } from "../components/live-example";
import styles from "./index.module.css";

const tools = [
  {
    name: "@lazy",
    page: "lazy-getters",
    title: "Cache, and stay read-only",
    text: "Filling a cache is not a write. An object and its views compute a value once.",
  },
  {
    name: "@invariant",
    page: "invariants",
    title: "Check what may change",
    text: "State a rule of the class once. The call that breaks it is the call that throws.",
  },
];

function Hero(): ReactNode {
  return (
    <header className={styles.hero}>
      <h1>
        Writable for you. <span>Read-only for everyone else.</span>
      </h1>
      <p>
        TypeScript’s <code>readonly</code> is shallow and gone at run time, and{" "}
        <code>Object.freeze</code> locks you out too. With constguard you say what only reads. A
        write is then caught in your editor, and again when the code runs.
      </p>
      <div className={styles.buttons}>
        <Link className="button button--primary" to="/docs/getting-started/">
          Get started
        </Link>
        <Link className="button button--outline button--primary" to="/docs/patterns/">
          See the patterns
        </Link>
      </div>
    </header>
  );
}

export default function Home(): ReactNode {
  return (
    <Layout
      title="Const-correctness for TypeScript"
      description="Deep read-only views and decorators for TypeScript, checked in the editor and at run time."
    >
      <main className={styles.page}>
        <Hero />
        <LiveExample example={caughtTwice} />
        <p className={styles.invitation}>
          One bug, caught twice. Take the checker’s suggestion, <code>toSorted()</code>, and both
          errors go. Or remove <code>@readonly</code>, and see the last game’s score go wrong in
          silence.
        </p>
        <section className={styles.section}>
          <h2>Three guards, one meaning</h2>
          <p>
            Const code does not change what it is given. Each guard is good where the others are
            weak.
          </p>
          <Guards />
        </section>
        <section className={styles.section}>
          <h2>Keep the object, and hand out a view</h2>
          <LiveExample example={firstGuard} />
          <p>
            Try it: mend the bug by changing <code>/=</code> to <code>/</code>. Then add{" "}
            <code>view.items.pop()</code> and see it refused.
          </p>
        </section>
        <section className={styles.section}>
          <h2>And for what does change</h2>
          <div className={styles.tools}>
            {tools.map(({ name, page, title, text }) => (
              <Link key={name} to={`/docs/patterns/${page}/`}>
                <code>{name}</code>
                <h3>{title}</h3>
                <p>{text}</p>
              </Link>
            ))}
          </div>
        </section>
        <section className={styles.limits}>
          <h2>Before you choose it</h2>
          <p>
            constguard catches mistakes. It is not a sandbox for hostile code, and a read through a
            view is slower than a bare one. Read the{" "}
            <Link to="/docs/guarantees/">guarantees and limits</Link>, the{" "}
            <Link to="/docs/performance/">measured cost</Link>, and{" "}
            <Link to="/docs/comparison/">when another tool is the better choice</Link>.
          </p>
        </section>
      </main>
    </Layout>
  );
}
