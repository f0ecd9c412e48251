// Runs a sample against the real package, and notes what it does with the data that it is given.
import ts from "typescript";

const DEEPEST_PATH = 3;

/** What moment shares among all moments, which is no part of any one. */
const SHARED = ["_locale", "_z"];
/** Where a signal remembers its read-only form. */
const CACHE = "readonlyFn";

const isObject = (value) => Object(value) === value;

function partsOf(object) {
  const keys = Reflect.ownKeys(object).filter((key) =>
    typeof object === "function" ? typeof key === "symbol" : key !== CACHE,
  );
  return keys.map((key) => [key, Object.getOwnPropertyDescriptor(object, key).value]);
}

/** Each object in `data`, with all that it holds. */
function snapshotOf(data) {
  const snapshot = new Map([[data, []]]);
  for (const [object, contents] of snapshot) {
    if (object instanceof Date) contents.push(object.getTime());
    for (const [key, part] of partsOf(object)) {
      contents.push(key, part);
      if (isObject(part) && !SHARED.includes(key) && !snapshot.has(part)) snapshot.set(part, []);
    }
  }
  return snapshot;
}

function hasChanged(before, data) {
  const after = snapshotOf(data);
  const isSame = (one, other) =>
    one.length === other?.length && one.every((each, at) => Object.is(each, other[at]));
  return [...before].some(([object, contents]) => !isSame(contents, after.get(object)));
}

/** The objects in a value, by their paths. Of a list it takes the first, and it opens no instance. */
function* objectsIn(value, path = "", depth = 0) {
  if (typeof value !== "object" || value === null) return;
  yield [path, value];
  if (depth === DEEPEST_PATH) return;
  if (Array.isArray(value)) {
    const at = value.findIndex(isObject);
    yield* objectsIn(value[at], `${path}[${at}]`, depth + 1);
  } else if (Object.getPrototypeOf(value) === Object.prototype) {
    const key = Object.keys(value).find((each) => typeof value[each] === "object");
    yield* objectsIn(value[key], `${path}[${JSON.stringify(key)}]`, depth + 1);
  }
}

/** Compiles and runs a module, and gives its exports. */
export async function load(text) {
  const modules = {};
  for (const { fileName } of ts.preProcessFile(text).importedFiles) {
    modules[fileName] = { ...(await import(/* @vite-ignore */ fileName)), __esModule: true };
  }
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS };
  const exports = {};
  const { outputText } = ts.transpileModule(text, { compilerOptions });
  new Function("exports", "require", outputText)(exports, (name) => modules[name]);
  return exports;
}

/**
 * Gives whether `sample` changed `data`, and for each place that it showed, whether the objects
 * there were the data's own.
 */
export async function observe(sample, data, run) {
  const before = snapshotOf(data);
  const places = new Map();
  const show = (site, value) => {
    const shared = places.get(site) ?? new Map();
    places.set(site, shared);
    for (const [path, object] of objectsIn(value)) {
      shared.set(path, shared.get(path) || before.has(object));
    }
  };
  await run(() => sample(data, show));
  return { isChanged: hasChanged(before, data), places };
}
