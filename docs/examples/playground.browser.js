const { copy, decodeNpy, from, get, map, set } = globalThis.ndkit;

const MOST_DRAWN = 800;
const byId = (id) => document.getElementById(id);
const listOf = (values) => `[${values.join(', ')}]`;
const canvas = document.querySelector('canvas');
let source;

/** Stretches other dtypes than bytes to fill 0 to 255. */
function toBytes(x) {
  if (x.dtype.startsWith('uint8')) return x;
  const values = copy(x, { dtype: 'float64' });
  const finite = values.data.filter(Number.isFinite);
  const low = finite.reduce((a, b) => Math.min(a, b), Infinity);
  const range = finite.reduce((a, b) => Math.max(a, b), -Infinity) - low || 1;
  return copy(
    map(values, (value) => (255 * (value - low)) / range),
    { dtype: 'uint8c' },
  );
}

function draw(result) {
  const x = result.ndims === 2 ? get(result, '..., None') : result;
  canvas.hidden = !(x.ndims === 3 && x.length > 0 && [1, 3, 4].includes(x.shape[2]));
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

function update() {
  let result;
  try {
    result = get(source, byId('index').value);
  } catch (error) {
    return showError(error.message);
  }
  showError('');
  const isElement = result.shape === undefined;
  const facts = isElement
    ? ['[]', 'none', 'element']
    : [listOf(result.shape), listOf(result.strides), result.data === source.data ? 'view' : 'copy'];
  document.querySelectorAll('#facts dd').forEach((cell, i) => (cell.textContent = [source.dtype, ...facts][i]));
  byId('text').textContent = isElement ? String(result) : result[Symbol.for('nodejs.util.inspect.custom')]();
  draw(result);
}

function show(name, x) {
  source = x;
  byId('source').textContent = `${name}: ${x.dtype} ${listOf(x.shape)}`;
  update();
}

function paint(width, height, painter) {
  const context = new OffscreenCanvas(width, height).getContext('2d');
  painter(context);
  return from(context.getImageData(0, 0, width, height));
}

async function open(file) {
  if (!file) return;
  try {
    if (/\.npy$/i.test(file.name)) return show(file.name, decodeNpy(await file.arrayBuffer()));
    const bitmap = await createImageBitmap(file);
    show(
      file.name,
      paint(bitmap.width, bitmap.height, (context) => context.drawImage(bitmap, 0, 0)),
    );
  } catch (error) {
    showError(`Cannot open ${file.name}: ${error.message}`);
  }
}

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

show(
  'A sample picture',
  paint(320, 240, (context) => {
    const gradient = context.createLinearGradient(0, 0, 320, 240);
    ['#d7263d', '#f4b942', '#1b998b', '#2e294e'].forEach((colour, i) => gradient.addColorStop(i / 3, colour));
    context.fillStyle = gradient;
    context.fillRect(0, 0, 320, 240);
    Object.assign(context, { fillStyle: 'white', font: 'bold 72px sans-serif' }).fillText('ndkit', 30, 110);
  }),
);
