import type { ComponentProps, ReactNode } from "react";

/** A wide table scrolls sideways, so the keyboard must be able to reach it. */
export const ScrollingTable = (props: ComponentProps<"table">): ReactNode => (
  <table tabIndex={0} {...props} />
);
