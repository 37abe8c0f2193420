import { mayBeSafetensors, readUnsigned, wrongFormat } from '@ndkit/core-bytes';
import { areSizes, isPlainObject, MAX_RANK, show } from '@ndkit/core-checks';

declare const TextDecoder: new (label: string, options: { fatal: boolean }) => { decode(bytes: Uint8Array): string };

export const LENGTH_BYTES = 8;
const MOST_HEADER_BYTES = 1e8;

/** One tensor's entry. Its offsets count from the header's end. */
export interface Tensor {
  readonly name: string;
  readonly type: string;
  readonly shape: number[];
  readonly begin: number;
  readonly end: number;
}

export function malformed(detail: string): Error {
  return new Error(`The .safetensors file is cut short or malformed: ${detail}.`);
}

/** The length of the header, from the first bytes of a file of `size` bytes. */
export function readLength(head: Uint8Array, size: number): number {
  if (head[LENGTH_BYTES] !== '{'.charCodeAt(0) && !mayBeSafetensors(head)) throw wrongFormat('.safetensors', head);
  const length = readUnsigned(head, 0, LENGTH_BYTES);
  if (length > MOST_HEADER_BYTES) {
    throw new RangeError(
      `A .safetensors header has at most ${MOST_HEADER_BYTES} bytes, but this one claims ${length}.`,
    );
  }
  if (LENGTH_BYTES + length > size) throw malformed(`its header needs ${length} bytes, but it has ${size} in all`);
  return length;
}

/** `JSON.parse` keeps the last of equal keys without a word, so valid JSON is looked through for them. */
function checkKeys(json: string): void {
  const open: (Set<string> | undefined)[] = [];
  for (let at = 0, start = 0, end = 0; at < json.length; at++) {
    const character = json[at];
    if (character === '"') {
      for (start = at++; json[at] !== '"'; at++) if (json[at] === '\\') at++;
      end = at + 1;
    } else if (character === '{') open.push(undefined);
    else if (character === '}') open.pop();
    else if (character === ':') {
      const keys = (open[open.length - 1] ??= new Set());
      const key = JSON.parse(json.slice(start, end));
      if (keys.has(key)) throw malformed(`it has the name ${show(key)} twice`);
      keys.add(key);
    }
  }
}

function readTensor([name, entry]: [string, unknown]): Tensor {
  const { dtype: type, shape, data_offsets: offsets } = Object(entry) as Record<string, unknown>;
  if (
    typeof type !== 'string' ||
    !areSizes(shape) ||
    shape.length > MAX_RANK ||
    !areSizes(offsets) ||
    offsets.length !== 2 ||
    offsets[0] > offsets[1]
  ) {
    throw malformed(`${show(name)} needs a dtype, a shape and two data_offsets`);
  }
  return { name, type, shape, begin: offsets[0], end: offsets[1] };
}

/** Parses a header, and checks that its tensors cover the `dataBytes` after it with no hole and no overlap. */
export function parseTensors(bytes: Uint8Array, dataBytes: number): [Tensor[], metadata: Record<string, string>] {
  let json, parsed;
  try {
    parsed = JSON.parse((json = new TextDecoder('utf-8', { fatal: true }).decode(bytes)));
  } catch {
    throw malformed('its header is not JSON');
  }
  if (!isPlainObject(parsed)) throw malformed('its header is not a JSON object');
  checkKeys(json);
  const metadata: unknown = parsed.__metadata__ ?? {};
  if (!isPlainObject(metadata) || Object.values(metadata).some((value) => typeof value !== 'string')) {
    throw malformed('its __metadata__ is not all text');
  }

  const tensors = Object.entries(parsed)
    .filter(([name]) => name !== '__metadata__')
    .map(readTensor);
  let covered = 0;
  for (const { name, begin, end } of tensors.toSorted((a, b) => a.begin - b.begin || a.end - b.end)) {
    if (begin !== covered) {
      throw malformed(`${show(name)} ${begin < covered ? 'overlaps the tensor' : 'has a hole'} before it`);
    }
    covered = end;
  }
  if (covered !== dataBytes) throw malformed(`its tensors take ${covered} bytes, but it has ${dataBytes} for them`);
  return [tensors, Object.assign(Object.create(null), metadata)];
}
