"""The NumPy contender. It answers the same requests as contender.js, one JSON line each."""

import io
import json
import sys
import timeit
from pathlib import Path

import numpy as np

STATEMENTS = {
    "view": "source[source_index]",
    "bracket": "source[source_index]",
    "assign": "target[target_index] = {source}",
    "fill": "target[target_index] = 7",
    "gather": "source[indices]",
    "select": "source[mask]",
    "mask": "target[mask] = 7",
}


def array_for(operand, start):
    dtype = np.dtype(operand.get("dtype", "float64"))
    count = int(np.prod(operand["shape"])) * (2 if dtype.kind == "c" else 1)
    cycle = ((np.arange(251) + start) % 251).astype("float64" if dtype.kind == "c" else dtype)
    return np.tile(cycle, count // 251 + 1)[:count].view(dtype).reshape(operand["shape"])


def index_for(operand):
    terms = operand.get("index", [...])
    return tuple(slice(*term) if isinstance(term, list) else slice(None) if term is None else term for term in terms)


def scramble(count, start=0):
    bits = np.arange(start, start + count, dtype=np.uint32)
    bits = (bits ^ (bits >> 16)) * np.uint32(0x7FEB352D)
    bits = (bits ^ (bits >> 15)) * np.uint32(0x846CA68B)
    return bits ^ (bits >> 16)


def checksum(array):
    if isinstance(array, tuple):
        array = np.concatenate([np.ravel(part) for part in array], dtype="float64")
    numbers = np.ascontiguousarray(array).ravel()
    numbers = numbers.view("float64") if numbers.dtype.kind == "c" else numbers
    whole = numbers.size // 1009 * 1009
    sums = numbers[:whole].reshape(-1, 1009).sum(axis=0, dtype="float64")
    sums[: numbers.size - whole] += numbers[whole:]
    return float(sums @ np.arange(1, 1010))


def input_for(spec, position):
    if "values" in spec:
        return np.array(spec["values"], spec["dtype"]).reshape(spec["shape"])
    hashes = scramble(int(np.prod(spec["shape"])), position * 2**28)
    if spec["kind"] == "floats":
        values = np.where(spec.get("hasNaN", False) & (hashes % 10 == 0), np.nan, (hashes >> 10) / 2**20 - 2)
    elif spec["kind"] == "positive":
        values = 1 + hashes % spec["limit"] + ((hashes >> 24) / 256 if spec["dtype"].startswith("float") else 0)
    elif spec["kind"] == "boxes":
        rows = hashes.reshape(-1, 4)
        values = np.concatenate([rows[:, :2] % 512, rows[:, :2] % 512 + 64 + rows[:, 2:] % 64], 1)
    elif spec["kind"] == "padding":
        width = spec["shape"][1]
        values = np.arange(width) < width - hashes[::width, None] % (width // 2)
    elif spec["kind"] == "weights":
        values = 1 / (hashes / 2**17 + 1)
    else:
        values = hashes % 5 == 0 if spec["kind"] == "mask" else hashes % spec["limit"]
    # NumPy is given its own index type, so that it has nothing to convert.
    array = values.astype(np.intp if spec.get("isIndex") else spec["dtype"]).reshape(spec["shape"])
    array = eval(f"array[{spec.get('index', '...')}]", {"array": np.sort(array) if spec.get("isSorted") else array})
    array = array.T if spec.get("isTransposed") else array
    return array.tolist() if spec.get("isNested") else array


def prepare_line(line):
    names = {"np": np} | {name: input_for(spec, position) for position, (name, spec) in enumerate(line["inputs"].items())}
    exec(line["numpy"], names)
    return timeit.Timer(line["numpy"], globals=names), checksum(names.pop("r"))


def prepare_stored(workload):
    names = {"np": np, "io": io, "path": workload["path"]}
    if "picks" in workload:
        names["picks"] = scramble(workload["picks"]) % workload["source"]["shape"][0]
    if workload["format"] == "npz":
        names["data"] = Path(workload["path"]).read_bytes()
        statement = "r = list(np.load(io.BytesIO(data)).values())"
    elif workload["format"] == "maximum":
        statement = "r = np.load(path, mmap_mode='r').max(keepdims=True)"
    elif workload["format"] == "write":
        statement = f"x = np.load(path, mmap_mode='r+'); x[{workload['index']}] = 2; r = x[:4].copy(); del x"
    else:
        # Index arrays make a copy of their own.
        statement = "r = np.load(path, mmap_mode='r')" + ("[picks]" if "picks" in workload else f"[{workload['index']}].copy()")
    exec(statement, names)
    return timeit.Timer(statement, globals=names), checksum(names.pop("r"))


def prepare(workload):
    if workload["kind"] == "stored":
        return prepare_stored(workload)
    if workload["kind"] == "line":
        return prepare_line(workload)
    names = {}
    for start, role in enumerate(["source", "target"]):
        if role in workload:
            names |= {role: array_for(workload[role], start), f"{role}_index": index_for(workload[role])}
    first = names.get("source", names.get("target"))
    if workload["kind"] == "gather":
        # NumPy is given its own index type, so that it has nothing to convert.
        names["indices"] = (scramble(workload["picks"]) % len(first)).astype(np.intp)
    if workload["kind"] in ("select", "mask"):
        names["mask"] = (scramble(len(first)) & 1).astype(bool)

    source = workload.get("source", {})
    view = "source" + "[source_index]" * ("index" in source) + (f".transpose{tuple(source['axes'])}" if "axes" in source else "")
    statement = STATEMENTS[workload["kind"]].format(source=view)
    exec(statement if "target" in names else f"result = {statement}", names)
    return timeit.Timer(statement, globals=names), checksum(names.pop("result", names.get("target")))


if __name__ == "__main__":
    # The NaNs of some inputs are cast on purpose.
    np.seterr(all="ignore")
    for line in sys.stdin:
        request = json.loads(line)
        if "workload" in request and sys.argv[1:] == ["row-major"]:
            request["workload"]["numpy"] += "\nif isinstance(r, np.ndarray) and not r.flags.c_contiguous: r = r.copy()"
        if "workload" in request:
            timer = None  # Lets go of the last workload's arrays first.
            timer, total = prepare(request["workload"])
            reply = {"checksum": total, "version": np.__version__}
        else:
            reply = {"seconds": timer.timeit(request["calls"])}
        print(json.dumps(reply), flush=True)
