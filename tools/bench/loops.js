// The programs of set E as a careful programmer would write them by hand. Each array is a typed array and its shape.

export function decodeDetections({ data, shape: [rows, count] }, threshold) {
  const best = data.slice(4 * count, 5 * count);
  const bestClass = new Int32Array(count);
  for (let row = 5; row < rows; row++) {
    for (let i = 0, at = row * count; i < count; i++, at++) {
      if (data[at] > best[i]) {
        best[i] = data[at];
        bestClass[i] = row - 4;
      }
    }
  }
  const [corners, scores, classes] = [[], [], []];
  for (let i = 0, limit = Math.fround(threshold); i < count; i++) {
    if (!(best[i] > limit)) continue;
    const [x, y, halfWidth, halfHeight] = [data[i], data[count + i], data[2 * count + i] / 2, data[3 * count + i] / 2];
    corners.push(x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight);
    scores.push(best[i]);
    classes.push(bestClass[i]);
  }
  return { corners: Float32Array.from(corners), scores: Float32Array.from(scores), classes: Int32Array.from(classes) };
}

function byFallingScore(scores) {
  const order = new Uint32Array(scores.length);
  for (let i = 0; i < order.length; i++) order[i] = i;
  return order.sort((a, b) => scores[b] - scores[a]);
}

export function suppressOverlaps({ data: corners }, { data: scores }, limit) {
  const kept = [];
  for (const box of byFallingScore(scores)) {
    const left = corners[4 * box];
    const top = corners[4 * box + 1];
    const right = corners[4 * box + 2];
    const bottom = corners[4 * box + 3];
    let isApart = true;
    for (let k = 0; k < kept.length && isApart; k++) {
      const at = 4 * kept[k];
      const width = Math.min(right, corners[at + 2]) - Math.max(left, corners[at]);
      const height = Math.min(bottom, corners[at + 3]) - Math.max(top, corners[at + 1]);
      if (width <= 0 || height <= 0) continue;
      const areas =
        (right - left) * (bottom - top) + (corners[at + 2] - corners[at]) * (corners[at + 3] - corners[at + 1]);
      isApart = (width * height) / (areas - width * height) <= limit;
    }
    if (isApart) kept.push(box);
  }
  return kept;
}

export function poolTokens({ data: hidden, shape: [texts, tokens, features] }, { data: attention }) {
  const means = new Float32Array(texts * features);
  for (let text = 0; text < texts; text++) {
    const row = text * features;
    let count = 0;
    for (let token = text * tokens; token < (text + 1) * tokens; token++) {
      if (attention[token] === 0n) continue;
      count++;
      for (let i = 0, at = token * features; i < features; i++) means[row + i] += hidden[at + i];
    }
    for (let i = 0; i < features; i++) means[row + i] /= count;
  }
  return means;
}

export function findNearest({ data, shape: [rows, width] }, { data: query }, count) {
  const [values, indices] = [new Float64Array(count).fill(-Infinity), new Int32Array(count)];
  const queryLength = Math.hypot(...query);
  for (let row = 0; row < rows; row++) {
    let dot = 0;
    let squares = 0;
    for (let i = 0, at = row * width; i < width; i++) {
      const value = data[at + i];
      dot += value * query[i];
      squares += value * value;
    }
    const cosine = dot / (Math.sqrt(squares) * queryLength);
    let place = count;
    while (place > 0 && cosine > values[place - 1]) place--;
    if (place === count) continue;
    values.copyWithin(place + 1, place)[place] = cosine;
    indices.copyWithin(place + 1, place)[place] = row;
  }
  return { values, indices };
}

export function sampleTopP({ data }, p, random) {
  const order = byFallingScore(data);
  let whole = 0;
  for (let i = 0; i < data.length; i++) whole += data[i];
  let share = 0;
  for (let i = 0; share < p * whole; i++) share += data[order[i]];
  let place = 0;
  for (let total = data[order[0]]; total < random * share;) total += data[order[++place]];
  return order[place];
}

export function colourImage({ data }, { data: palette }) {
  let low = Infinity;
  let high = -Infinity;
  for (let i = 0; i < data.length; i++) {
    if (data[i] < low) low = data[i];
    if (data[i] > high) high = data[i];
  }
  const scale = Math.fround(254 / (high - low));
  const [colours, pixels] = [new Uint32Array(palette.buffer), new Uint32Array(data.length)];
  for (let i = 0; i < data.length; i++) {
    const value = data[i];
    pixels[i] = colours[value !== value ? 255 : Math.fround(Math.fround(value - low) * scale) | 0];
  }
  return new Uint8Array(pixels.buffer);
}

export function projectMaximum({ data, shape: [depth, height, width] }) {
  const area = height * width;
  const brightest = data.slice(0, area);
  for (let plane = 1; plane < depth; plane++) {
    for (let i = 0, at = plane * area; i < area; i++) if (data[at + i] > brightest[i]) brightest[i] = data[at + i];
  }
  return brightest;
}

export function stepLife({ data: cells, shape: [height, width] }) {
  const next = new Uint8Array(cells.length);
  for (let y = 0; y < height; y++) {
    const [above, row, below] = [((y + height - 1) % height) * width, y * width, ((y + 1) % height) * width];
    let left = cells[above + width - 1] + cells[row + width - 1] + cells[below + width - 1];
    let middle = cells[above] + cells[row] + cells[below];
    for (let x = 0; x < width; x++) {
      const beside = x + 1 === width ? 0 : x + 1;
      const right = cells[above + beside] + cells[row + beside] + cells[below + beside];
      const block = left + middle + right;
      next[row + x] = +(block === 3) | (+(block === 4) & cells[row + x]);
      left = middle;
      middle = right;
    }
  }
  return next;
}
