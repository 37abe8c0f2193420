const {
  accelerate,
  argmax,
  argmin,
  broadcastArray,
  copy,
  from,
  get,
  isfinite,
  openNpy,
  openNpz,
  openSafetensors,
  read,
  rescale,
  set,
  zeros,
} = globalThis.ndkit;

const MOST_DRAWN = 800;

/** An index is run at each key stroke, so a half-typed one must not read gigabytes. */
const MOST_READ = 2 ** 24;

const byId = (id) => document.getElementById(id);
const listOf = (values) => `[${values.join(', ')}]`;
const canvas = document.querySelector('canvas');
const engine = accelerate();

/** The arrays of the open file by name, how many bytes it has given, and the work on the latest index. */
let arrays;
let source;
let meter;
let opening;
let latest = new AbortController();

/** Stretches other dtypes than bytes to fill 0 to 255. */
function toBytes(x) {
  if (x.dtype.startsWith('uint8')) return x;
  const values = copy(x, { dtype: 'float64' });
  const finite = get(values, isfinite(values));
  const [low, high] = finite.length > 0 ? [argmin, argmax].map((find) => finite.get(find(finite))) : [0, 0];
  const scale = 255 / (high - low || 1);
  return rescale(values, scale, -low * scale, { dtype: 'uint8c' });
}

function draw(result) {
  const x = result.ndims === 2 ? get(result, '..., None') : result;
  canvas.hidden = !(x.ndims === 3 && x.dtype !== 'generic' && x.length > 0 && [1, 3, 4].includes(x.shape[2]));
  if (canvas.hidden) return;
  const step = Math.ceil(Math.max(x.shape[0], x.shape[1]) / MOST_DRAWN);
  const shown = toBytes(get(x, `::${step}, ::${step}`));
  [canvas.height, canvas.width] = shown.shape;
  const pixels = new ImageData(canvas.width, canvas.height);
  set(from(pixels), 255, '..., 3');
  set(from(pixels), shown, x.shape[2] === 4 ? '...' : '..., :3');
  canvas.getContext('2d').putImageData(pixels, 0, 0);
}

function showError(message) {
  byId('error').textContent = message;
  byId('output').classList.toggle('stale', message !== '');
}

/** Abandons the work under way, and gives the signal of the next. */
function supersede() {
  latest.abort();
  latest = new AbortController();
  return latest.signal;
}

function select(index, signal) {
  if (source.data) return get(source, index);
  const { length = 1 } = get(broadcastArray(zeros([]), source.shape), index);
  if (length > MOST_READ) {
    throw new Error(`That selects ${length.toLocaleString('en')} elements. Take a part, or a step such as ::16.`);
  }
  return read(source, index, { signal });
}

async function update() {
  const signal = supersede();
  const before = meter?.bytes;
  let result;
  try {
    await engine;
    result = await select(byId('index').value, signal);
  } catch (error) {
    return signal.aborted || showError(error.message);
  }
  if (signal.aborted) return;
  showError('');
  const isElement = result.shape === undefined;
  const facts = isElement
    ? ['[]', 'none', 'element']
    : [listOf(result.shape), listOf(result.strides), result.data === source.data ? 'view' : 'copy'];
  document.querySelectorAll('#facts dd').forEach((cell, i) => (cell.textContent = [source.dtype, ...facts][i]));
  byId('text').textContent = isElement ? String(result) : result[Symbol.for('nodejs.util.inspect.custom')]();
  draw(result);
  const cost = meter ? `Read ${(meter.bytes - before).toLocaleString('en')} bytes for this selection. ` : '';
  byId('cost').textContent = `${cost}Engine: ${await engine}.`;
}

function showMember() {
  const name = byId('member').value;
  source = arrays[name];
  byId('source').textContent = `${name}: ${source.dtype} ${listOf(source.shape)}`;
  update();
}

function show(named, counted) {
  const names = Object.keys(named);
  if (names.length === 0) throw new Error('It holds no array that can be read.');
  [arrays, meter] = [named, counted];
  byId('member').replaceChildren(...names.map((name) => new Option(name, name)));
  byId('members').hidden = names.length === 1;
  showMember();
}

function paint(width, height, painter) {
  const context = new OffscreenCanvas(width, height).getContext('2d');
  painter(context);
  return from(context.getImageData(0, 0, width, height));
}

/** Opens a file or a URL by ranges, and counts the bytes that come. */
async function openStored(name, place) {
  const counted = { bytes: 0 };
  const metered =
    place instanceof File
      ? { size: place.size, slice: (start, end) => ((counted.bytes += end - start), place.slice(start, end)) }
      : place;
  const options = {
    async fetch(...args) {
      const reply = await fetch(...args);
      const [, first = 1, last = 0] = /(\d+)-(\d+)/.exec(reply.headers.get('content-range')) ?? [];
      counted.bytes += last - first + 1;
      return reply;
    },
  };
  if (/\.npz$/i.test(name)) return [await openNpz(metered, options), counted];
  if (/\.safetensors$/i.test(name)) return [(await openSafetensors(metered, options)).tensors, counted];
  return [{ [name]: await openNpy(metered, options) }, counted];
}

async function openPicture(file) {
  const bitmap = await createImageBitmap(file);
  return [{ [file.name]: paint(bitmap.width, bitmap.height, (context) => context.drawImage(bitmap, 0, 0)) }];
}

/** Opens a `File` or a URL. */
async function open(place) {
  if (!place) return;
  const name = place.name ?? new URL(place).pathname.split('/').at(-1);
  opening = place;
  try {
    const opened = await (place.type?.startsWith('image/') ? openPicture(place) : openStored(name, place));
    if (opening === place) show(...opened);
  } catch (error) {
    showError(`Cannot open ${name}: ${error.message}`);
  }
}

byId('member').addEventListener('change', showMember);
byId('remote').addEventListener('submit', (event) => {
  event.preventDefault();
  open(byId('url').value);
});
byId('index').addEventListener('input', update);
byId('file').addEventListener('change', ({ target }) => open(target.files[0]));
byId('examples').addEventListener('click', ({ target }) => {
  if (target.localName !== 'button') return;
  byId('index').value = target.textContent;
  update();
});
document.addEventListener('dragover', (event) => event.preventDefault());
document.addEventListener('drop', (event) => {
  event.preventDefault();
  open(event.dataTransfer.files[0]);
});

show({
  'A sample picture': paint(320, 240, (context) => {
    const gradient = context.createLinearGradient(0, 0, 320, 240);
    ['#d7263d', '#f4b942', '#1b998b', '#2e294e'].forEach((colour, i) => gradient.addColorStop(i / 3, colour));
    context.fillStyle = gradient;
    context.fillRect(0, 0, 320, 240);
    Object.assign(context, { fillStyle: 'white', font: 'bold 72px sans-serif' }).fillText('ndkit', 30, 110);
  }),
});
