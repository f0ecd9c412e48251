import { useState, type ReactNode } from "react";

interface Props {
  readonly hash: string;
  readonly onCopy: (hash: string) => void;
}

/** Puts `hash` in the address bar, and the whole address on the clipboard. */
export function CopyLink({ hash, onCopy }: Props): ReactNode {
  const [last, setLast] = useState<{ hash: string; outcome: string }>();

  async function copy(): Promise<void> {
    history.replaceState(history.state, "", hash);
    onCopy(hash);
    try {
      await navigator.clipboard.writeText(location.href);
      setLast({ hash, outcome: "Link copied" });
    } catch {
      setLast({ hash, outcome: "Copy it from the address bar" });
    }
  }

  return (
    <button type="button" aria-live="polite" onClick={copy}>
      {last?.hash === hash ? last.outcome : "Copy link"}
    </button>
  );
}
