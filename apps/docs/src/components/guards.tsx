import Link from "@docusaurus/Link";
import type { ReactNode } from "react";
import styles from "./guards.module.css";

const guards = [
  {
    title: "The checker",
    names: ["constguard check", "ESLint"],
    page: "/docs/rules/",
    purpose: "For your own code, in the editor and in CI.",
    finds: "Before the code runs, #private included.",
    cost: "None at run time.",
    weakness: "It sees only your project’s source.",
  },
  {
    title: "A view",
    names: ["@readonly", "asReadonly"],
    page: "/docs/patterns/views/",
    purpose: "For sharing live data without copying it.",
    finds: "At its line, before it happens.",
    cost: "A constant amount for each read.",
    weakness: "A view is not its source: ===, a Map key and native code can tell.",
  },
  {
    title: "A comparison",
    names: ["@nonmutating", "assertUnchanged"],
    page: "/docs/getting-started/",
    purpose: "For code that needs the real objects.",
    finds: "When the call ends.",
    cost: "It grows with the data.",
    weakness: "It names the path that changed, not the line.",
  },
];

/** The three guards, side by side. */
export function Guards(): ReactNode {
  return (
    <div className={styles.guards}>
      {guards.map(({ title, names, page, purpose, finds, cost, weakness }) => (
        <article key={title}>
          <h3>
            <Link to={page}>{title}</Link>
          </h3>
          <p className={styles.names}>
            {names.map((name) => (
              <code key={name}>{name}</code>
            ))}
          </p>
          <p>{purpose}</p>
          <dl>
            <dt>Finds the write</dt>
            <dd>{finds}</dd>
            <dt>Cost</dt>
            <dd>{cost}</dd>
            <dt>Weakness</dt>
            <dd>{weakness}</dd>
          </dl>
        </article>
      ))}
    </div>
  );
}
