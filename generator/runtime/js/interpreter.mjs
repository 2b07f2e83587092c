// Starts Pyodide's CPython and calls functions from text to text through CPython's C API.
//
// Pyodide's bridge between JavaScript and Python objects is never set up: it imports asyncio,
// inspect and a hundred other modules, which is most of a stock start.

const FOLDER = "/python";
const NEWLINE = 10;
const READ_ONLY_FILE = 0o100444;
const LIST_OF_PIECES = "pieces.json";
const NEVER = new Promise(() => {});

/** An exception in Python. The interpreter stays usable after it. */
export class PythonError extends Error {}

/**
 * `archives` are contents (or promises of them) in the format of archive.py. They may list further
 * pieces. When Python opens a file of one, `readPiece(name, gunzip)` must return it at once.
 */
export async function startInterpreter({ loader, core, archives, readPiece, env, ...locations }) {
  const complaints = [];
  const unpackPiece = (name) => unpack(readPiece(name, (bytes) => gunzip(cpython, bytes)));
  const cpython = await new Promise((resolve, reject) => {
    const createPyodideModule = async (settings) => {
      const module = await core.default(settings);
      if (settings.exitCode !== undefined) throw new Error(complaints.join("\n"));
      resolve(module);
      return NEVER; // holds the loader back from setting up the bridge
    };
    const fsInit = (fs) =>
      Promise.all(archives)
        .then((contents) => mount(fs, new Map(contents.flatMap(unpack)), unpackPiece))
        .catch(reject);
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

function unpack(archive) {
  let end = archive.indexOf(NEWLINE) + 1;
  const index = JSON.parse(new TextDecoder().decode(archive.subarray(0, end)));
  return index.map(([path, size]) => [path, archive.subarray(end, (end += size))]);
}

// Every file is there from the start, so that listing a folder finds it. Its content may come later.
function mount(fs, contents, unpackPiece) {
  const folders = new Map();
  const empty = new Map();

  // Files are hung straight into their folder: writeFile would look up each path several times.
  function create(path) {
    const [, parent, name] = `${FOLDER}/${path}`.match(/(.*)\/(.*)/);
    if (!folders.has(parent)) {
      fs.mkdirTree(parent);
      folders.set(parent, fs.lookupPath(parent).node);
    }
    const folder = folders.get(parent);
    empty.set(path, folder.node_ops.mknod(folder, name, READ_ONLY_FILE, 0));
    return empty.get(path);
  }
  function fill(files) {
    for (const [path, content] of files) {
      if (!empty.has(path)) continue;
      Object.assign(empty.get(path), { contents: content, usedBytes: content.length });
      empty.delete(path);
    }
  }

  for (const path of contents.keys()) create(path);
  fill(contents);
  const pieces = JSON.parse(new TextDecoder().decode(contents.get(LIST_OF_PIECES)) || "{}");
  for (const [piece, paths] of Object.entries(pieces)) {
    for (const path of paths) {
      const file = create(path);
      // An error here passes through Python unseen, so that no rule goes on without its data.
      const open = () => empty.has(path) && fill(unpackPiece(piece));
      file.stream_ops = { ...file.stream_ops, open };
    }
  }
}

// CPython's own zlib, since the browser's cannot be waited for in the middle of an import.
function gunzip(cpython, packed) {
  const [STREAM_BYTES, GZIP, FINISH, ENDED, LARGEST] = [56, 31, 4, 1, 1e8];
  const size = new DataView(packed.slice(-4).buffer).getUint32(0, true);
  if (size > LARGEST) throw new Error("not a whole gzip file");
  const stream = cpython._malloc(STREAM_BYTES + packed.length + size);
  const [input, output] = [stream + STREAM_BYTES, stream + STREAM_BYTES + packed.length];
  cpython.HEAPU8.fill(0, stream, input).set(packed, input);
  cpython.HEAPU32.set([input, packed.length, 0, output, size], stream / 4);
  const version = cpython.stringToNewUTF8("1");
  cpython._inflateInit2_(stream, GZIP, version, STREAM_BYTES);
  const outcome = cpython._inflate(stream, FINISH);
  const content = cpython.HEAPU8.slice(output, output + size);
  cpython._inflateEnd(stream);
  cpython._free(version);
  cpython._free(stream);
  if (outcome !== ENDED) throw new Error("not a whole gzip file");
  return content;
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
