import { having, type Entry } from "./entry.js";

/** Where Angular notes, on an instance of a component or a directive, which view it belongs to. */
export const VIEW_CONTEXT = "__ngContext__";

const service = (...marks: string[]): Entry => ({ recognises: having(...marks), mutable: true });

// These lead to the whole application's views and services, where each read of a signal is noted.
export const angular: Entry[] = [
  // ChangeDetectorRef, DestroyRef and the injector of an element.
  service("_lView"),
  // ViewContainerRef, TemplateRef and ComponentRef.
  service("_hostLView"),
  service("_declarationLView"),
  service("_rootLView"),
  // An environment's injector, NgZone and ApplicationRef.
  service("records", "injectorDefTypes"),
  service("runOutsideAngular"),
  service("attachView", "tick"),
  // The node behind a signal, an effect or a template.
  service("producerMustRecompute", "consumerMarkedDirty"),
];
