import caughtTwice from "!!example-loader!../../examples/caught-twice.ts";
import firstScan from "!!example-loader!../../examples/first-scan.ts";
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
    text: "A getter computes its value once. That works even on a read-only object.",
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
        Run <code>constguard scan</code> to find mutation bugs in your code as it is. Then mark what
        should only read with <code>@readonly</code>, and a write is caught in your editor and again
        when the code runs.
      </p>
      <div className={styles.buttons}>
        <Link className="button button--primary" to="/docs/getting-started/">
          Get started
        </Link>
        <Link className="button button--outline button--primary" to="/docs/choosing/">
          Which guard to use
        </Link>
      </div>
    </header>
  );
}

export default function Home(): ReactNode {
  return (
    <Layout
      title="Const-correctness for TypeScript"
      description="Find mutation bugs in TypeScript and JavaScript, and refuse writes to read-only data at run time."
    >
      <main className={styles.page}>
        <Hero />
        <LiveExample example={caughtTwice} />
        <p className={styles.invitation}>
          This method promises only to read, but <code>sort()</code> works in place. Take the
          checker’s suggestion, <code>toSorted()</code>, and both errors go. Or remove{" "}
          <code>@readonly</code>, and the program prints the wrong score for the last game.
        </p>
        <section className={styles.section}>
          <h2>Find bugs before you mark anything</h2>
          <p>
            <code>npx constguard scan</code> needs no decorators and no configuration. It follows
            your data through variables and calls, in TypeScript and JavaScript.
          </p>
          <LiveExample example={firstScan} />
          <p>
            One user’s settings have become everyone’s defaults. Take the checker’s first
            suggestion, and the new user gets the light theme.
          </p>
        </section>
        <section className={styles.section}>
          <h2>Three ways to catch a write</h2>
          <p>Start with the checker. Add a view or a comparison for the code that it cannot see.</p>
          <Guards />
        </section>
        <section className={styles.section}>
          <h2>Keep the object, and hand out a view</h2>
          <LiveExample example={firstGuard} />
          <p>
            Try it: fix the bug by changing <code>/=</code> to <code>/</code>. Then add{" "}
            <code>view.items.pop()</code> and see it refused.
          </p>
        </section>
        <section className={styles.section}>
          <h2>Caches and invariants</h2>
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
            view is slower than a plain one. Read the{" "}
            <Link to="/docs/guarantees/">guarantees and limits</Link>, the{" "}
            <Link to="/docs/performance/">measured cost</Link>, and{" "}
            <Link to="/docs/comparison/">when another tool is the better choice</Link>.
          </p>
        </section>
      </main>
    </Layout>
  );
}
