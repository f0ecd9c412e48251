// The DOM's queries. Its other methods have no contract, so `infer` takes them for unknown code.
import type { Contract, Contracts } from "../contract.js";

/** It reads the page, and gives a primitive or a new object. */
const measuring: Contract = { needsAllReal: "this 0+", result: "new" };
/** It gives nodes of the same page, so that a change to one of them may be a change to these. */
const finding: Contract = { needsAllReal: "this 0+", result: { perhaps: "this" } };

/** By the interface that declares the method. */
export const domQueries: Readonly<Record<string, Contracts>> = {
  "Node ParentNode NonElementParentNode Element HTMLElement Document DocumentFragment": {
    "contains compareDocumentPosition hasChildNodes isEqualNode isSameNode cloneNode": measuring,
    "createElement* createTextNode createComment createDocumentFragment": measuring,
    "matches hasAttribute* getAttribute getAttributeNS getAttributeNames hasFocus": measuring,
    "getBoundingClientRect getClientRects checkVisibility hasPointerCapture": measuring,
    "closest getRootNode querySelector* getElement*": finding,
  },
  "NodeList NodeListOf HTMLCollectionBase HTMLCollectionOf": { "item namedItem": finding },
  DOMTokenList: { "contains item": measuring },
  "CSSStyleDeclaration CSSStyleDeclarationBase": { "getProperty* item": measuring },
  "KeyboardEvent MouseEvent": { getModifierState: measuring },
  "Window global": { getComputedStyle: measuring },
};
