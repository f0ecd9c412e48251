import { asReadonly, copy, same } from "@constguard/readonly";

const settings = { theme: "light", editor: { tabSize: 2 } };

const view = asReadonly(settings);
const snapshot = copy(settings);

settings.editor.tabSize = 4;
console.log("view:", view.editor.tabSize);
console.log("copy:", snapshot.editor.tabSize);

// A view is another object that stands for the same data.
console.log(view === settings, same(view, settings));

// TypeScript lets a readonly property into a writable one.
function useWideTabs(editor: { tabSize: number }): void {
  editor.tabSize = 8;
}
useWideTabs(view.editor);

// Reported: 13, 17
// Output:
// view: 4
// copy: 2
// false true
// Error on line 17: ReadonlyError: Cannot set Object.editor.tabSize: it is read-only. asReadonly() made it so. Change a copy(), or mark the field @mutable.
