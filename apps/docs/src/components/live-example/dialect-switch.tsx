import type { ReactNode } from "react";
import { dialects, type Dialect } from "../../runner/dialect";
import styles from "./styles.module.css";

interface Props {
  readonly value: Dialect;
  readonly onChange: (dialect: Dialect) => void;
}

export function DialectSwitch({ value, onChange }: Props): ReactNode {
  return (
    <div role="group" aria-label="Decorators" className={styles.dialects}>
      <span aria-hidden>Decorators</span>
      {dialects.map((dialect) => (
        <button
          key={dialect}
          type="button"
          aria-pressed={dialect === value}
          onClick={() => onChange(dialect)}
        >
          {dialect}
        </button>
      ))}
    </div>
  );
}
