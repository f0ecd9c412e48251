import Link from "@docusaurus/Link";
import type { ReactNode } from "react";
import styles from "./guards.module.css";

const guards = [
  {
    title: "The checker",
    names: ["constguard scan", "/** @const */"],
    page: "/docs/reference/command/",
    purpose: "It reads your source, in the editor and in CI.",
    finds: "Before the code runs.",
    cost: "None at run time.",
    weakness: "It cannot see what a plug-in or most packages do.",
  },
  {
    title: "A view",
    names: ["@readonly", "asReadonly"],
    page: "/docs/patterns/views/",
    purpose: "A proxy that allows reads and throws on writes.",
    finds: "At its line, before it happens.",
    cost: "A constant amount for each read.",
    weakness: "It is not === to the real object, and native code may refuse it.",
  },
  {
    title: "A comparison",
    names: ["@nonmutating", "assertUnchanged"],
    page: "/docs/patterns/nonmutating/",
    purpose: "It checks the real object against a snapshot.",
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
