import type { Key } from "@constguard/core";
import { lookUpReaders } from "../built-ins/collections.js";
import type { Shell } from "../built-ins/copy-shells.js";
import { fresh, onSource, part, reader } from "../built-ins/reader.js";
import { callStep } from "../model/route.js";
import { INSPECT } from "../model/inspect.js";
import type { Level, MethodUse, View } from "../model/view.js";
import { byName, having, type Entry } from "./entry.js";
import { faceOf } from "./face.js";

/**
 * Mongoose copies plain data and built-ins, but hands on what it does not know. Guards that.
 *
 * @mutates result
 */
function guardShared(view: View, result: unknown, step: string): unknown {
  if (typeof result !== "object" || result === null) return result;
  const { isClass, builtIn, constness } = view.planOf(result);
  if (constness === "mutable" || "_bsontype" in result) return result;
  if (isClass && !builtIn) return view.guard(result, step);
  if (result instanceof Map) {
    for (const [key, value] of result) result.set(key, guardShared(view, value, step));
  } else if (!builtIn || Array.isArray(result)) {
    for (const [key, value] of Object.entries(result)) {
      const guarded = guardShared(view, value, step);
      if (guarded !== value) Reflect.set(result, key, guarded);
    }
  }
  return result;
}

const exporting = reader((view, method, args) =>
  guardShared(view, onSource(view, method, args), callStep("toObject")),
);

const EXPORTS = "toObject toJSON toBSON $toObject";

const readerOf = byName(
  [EXPORTS, exporting],
  [
    `get $get $__get $__getValue getChanges $getChanges parent $parent ownerDocument populated $populated
    $getAllSubdocs $getPopulatedDocs $assertPopulated parentArray $clone $model model`,
    part,
  ],
  [
    `equals isModified $isModified isDirectModified modifiedPaths directModifiedPaths isInit
    isSelected $__isSelected isDirectSelected $isDefault $isEmpty $isValid $__fullPath
    $createModifiedPathsSnapshot validateSync inspect toString`,
    fresh,
  ],
);

/** With an argument, these set what they otherwise get. */
const gettingOrSetting = (key: Key): MethodUse =>
  reader((view, method, args, entry) => {
    if (args.length > 0) view.refuseCall(key, entry);
    return onSource(view, method, args);
  });

/** Whether Mongoose wrote this level, as opposed to making it from a schema. */
const isOwnLevel = ({ object }: Level): boolean =>
  !Object.hasOwn(object, "$__schema") &&
  ["$isMongooseDocumentPrototype", "$__save"].some((mark) => Object.hasOwn(object, mark));

/** The methods of a schema run on the view, as those of any class do. */
function documentMethod(key: Key, levels: readonly Level[]): MethodUse | undefined {
  if (key === INSPECT) return fresh;
  if (key === "$isDeleted" || key === "$session" || key === "$timestamps")
    return gettingOrSetting(key);
  const isOfMongoose = levels.some((level) => isOwnLevel(level) && key in level.object);
  return readerOf(key) ?? (isOfMongoose ? "writer" : undefined);
}

interface Model {
  new (data: unknown): Document;
  hydrate?(data: unknown, selected: undefined, options: object): Document;
}

interface Document {
  readonly constructor: Model;
  readonly _doc: object;
  readonly $isNew: boolean;
  toObject(options?: object): object | undefined;
  directModifiedPaths(): string[];
  markModified(path: string): void;
}

/** The data is in `_doc`, which a write may replace. The rest is caches and change tracking. */
const holder = (document: Document): object =>
  faceOf(document, {
    keys: () => Reflect.ownKeys(document._doc ?? {}),
    read: (key) => Reflect.get(document._doc, key),
    // constguard-ignore no-argument-write -- only putting a change back runs this
    write: (key, value) => Reflect.set(document._doc, key, value),
    remove: (key) => Reflect.deleteProperty(document._doc, key),
  });

const AS_STORED = { transform: false, virtuals: false, getters: false, minimize: false };

/** A subdocument or a nested path cannot exist without its document. */
const isPart = (document: Document): boolean => !document.constructor.hydrate;

// The subdocuments of a `$clone()` cannot be written to.
const rebuild: Shell["create"] = (document: Document, _copyPart, copy) => {
  const { constructor: Model } = document;
  const data = copy(document.toObject(AS_STORED));
  if (document.$isNew) return new Model(data);
  const rebuilt = Model.hydrate!(data, undefined, { hydratedPopulatedDocs: true });
  for (const path of document.directModifiedPaths()) rebuilt.markModified(path);
  return rebuilt;
};

/** An array or a Buffer of a document. It has no class of its own, so the table cannot list it. */
export const isMongooseList = (object: object): boolean =>
  Array.isArray(object)
    ? Reflect.get(object, "isMongooseArray") === true
    : ArrayBuffer.isView(object) && Reflect.get(object, "isMongooseBuffer") === true;

export const mongoose: Entry[] = [
  {
    recognises: having("$isMongooseDocumentPrototype"),
    // The getter of a nested path caches an object that is tied to its receiver.
    hasRealGetters: true,
    method: documentMethod,
    holder,
    keepsBooks: true,
    plainForm: (document: Document) =>
      isPart(document) ? (document.toObject(AS_STORED) ?? {}) : undefined,
    shell: { create: rebuild, isInternal: () => true },
  },
  {
    recognises: having("$isMongooseMap"),
    method: byName(
      ["get", lookUpReaders["get|has"]!],
      [`${EXPORTS} inspect`, exporting],
      ["set delete clear $init $__set", "writer"],
    ),
    keepsBooks: true,
    plainForm: (map: Map<unknown, unknown>) => new Map(map),
  },
  // A schema and a connection are services that all documents share.
  { recognises: having("instanceOfSchema"), mutable: true },
  { recognises: having("openUri", "readyState", "model"), mutable: true },
];
