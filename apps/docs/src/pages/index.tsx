import firstGuard from "!!raw-loader!../../examples/first-guard.ts";
import Link from "@docusaurus/Link";
import Layout from "@theme/Layout";
import type { ReactNode } from "react";
import { LiveExample } from "../components/live-example";
import styles from "./index.module.css";

const tools = [
  {
    name: "asReadonly()",
    page: "views",
    title: "Share without copying",
    text: "A view is live and deep. It covers Maps, Sets, Dates and class instances too.",
  },
  {
    name: "@readonly",
    page: "const-methods",
    title: "Say what only reads",
    text: "Put it on a class, a field or a method, and the promise is kept at run time.",
  },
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
        TypeScript’s <code>readonly</code> is gone at run time, and <code>Object.freeze</code> locks
        you out too. With constguard you keep the object and hand out a view. A write to the view
        throws at the line that tried it.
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
      description="Deep read-only views and decorators for TypeScript, enforced at run time."
    >
      <main className={styles.page}>
        <Hero />
        <LiveExample file={firstGuard} />
        <p className={styles.invitation}>
          Try it: mend the bug by changing <code>/=</code> to <code>/</code>. Then add{" "}
          <code>view.items.pop()</code> and see it refused.
        </p>
        <section className={styles.tools} aria-label="What is in it">
          {tools.map(({ name, page, title, text }) => (
            <Link key={name} to={`/docs/patterns/${page}/`}>
              <code>{name}</code>
              <h2>{title}</h2>
              <p>{text}</p>
            </Link>
          ))}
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
