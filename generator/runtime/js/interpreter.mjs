// Starts Pyodide's CPython and calls functions from text to text through CPython's C API.
//
// Pyodide's bridge between JavaScript and Python objects is never set up: it imports asyncio,
// inspect and a hundred other modules, which is most of a stock start.

const FOLDER = "/python";
const NEWLINE = 10;
const READ_ONLY_FILE = 0o100444;
const NEVER = new Promise(() => {});

/** An exception in Python. The interpreter stays usable after it. */
export class PythonError extends Error {}

/** `archives` are contents (or promises of them) in the format of archive.py. */
export async function startInterpreter({ loader, core, archives, env, ...locations }) {
  const complaints = [];
  const cpython = await new Promise((resolve, reject) => {
    const createPyodideModule = async (settings) => {
      const module = await core.default(settings);
      if (settings.exitCode !== undefined) throw new Error(complaints.join("\n"));
      resolve(module);
      return NEVER; // holds the loader back from setting up the bridge
    };
    const fsInit = (fs) =>
      Promise.all(archives.map(async (archive) => unpack(await archive, fs))).catch(reject);
    loader
      .loadPyodide({
        ...locations,
        args: ["-S"],
        env: { ...env, PYTHONPATH: FOLDER },
        lockFileContents: NEVER, // nor is there a package index
        stderr: (line) => complaints.push(line),
        createPyodideModule,
        fsInit,
      })
      .catch(reject);
  });
  return {
    importFunction: (name) => importFunction(cpython, complaints, name),
    heapBytes: () => cpython._sbrk(0) >>> 0,
  };
}

// Files are hung straight into their folder: writeFile would look up each path several times.
function unpack(archive, fs) {
  let start = archive.indexOf(NEWLINE) + 1;
  const folders = new Map();
  for (const [path, size] of JSON.parse(new TextDecoder().decode(archive.subarray(0, start)))) {
    const [, parent, name] = `${FOLDER}/${path}`.match(/(.*)\/(.*)/);
    if (!folders.has(parent)) {
      fs.mkdirTree(parent);
      folders.set(parent, fs.lookupPath(parent).node);
    }
    const folder = folders.get(parent);
    const file = folder.node_ops.mknod(folder, name, READ_ONLY_FILE, 0);
    file.contents = archive.subarray(start, start + size);
    file.usedBytes = size;
    start += size;
  }
}

/** "package.module.function" as a JavaScript function from string to string. */
function importFunction(cpython, complaints, name) {
  function checked(object) {
    if (object) return object;
    complaints.length = 0;
    cpython._PyErr_PrintEx(0);
    throw new PythonError(complaints.join("\n"));
  }
  function withText(text, use) {
    const pointer = cpython.stringToNewUTF8(text);
    const object = use(pointer);
    cpython._free(pointer);
    return checked(object);
  }
  function releasing(object, use) {
    const result = use(object);
    cpython._Py_DecRef(object);
    return result;
  }

  const dot = name.lastIndexOf(".");
  const module = withText(name.slice(0, dot), cpython._PyImport_ImportModule);
  const callable = withText(name.slice(dot + 1), (p) => cpython._PyObject_GetAttrString(module, p));
  // Half a surrogate pair in a reader's text becomes an escape, which JSON reads back.
  const [utf8, escaping] = ["utf-8", "backslashreplace"].map((s) => cpython.stringToNewUTF8(s));

  return (text) => {
    const argument = withText(text, cpython._PyUnicode_FromString);
    const answer = checked(releasing(argument, (a) => cpython._PyObject_CallOneArg(callable, a)));
    const bytes = checked(
      releasing(answer, (a) => cpython._PyUnicode_AsEncodedString(a, utf8, escaping)),
    );
    return releasing(bytes, (b) => cpython.UTF8ToString(cpython._PyBytes_AsString(b)));
  };
}
