import { arange, full, get, ix, rescale, set } from 'ndkit';

const TILE = 240;
const GAP = 8;
const COLUMNS = 4;

/** Scales a picture to fit a tile, by picking the nearest rows and columns. */
function fitTile(picture) {
  const [height, width] = picture.shape;
  const scale = TILE / Math.max(height, width, 1);
  const nearest = (size) => rescale(arange(Math.floor(size * scale)), 1 / scale, 0, { dtype: 'int32' });
  return get(picture, ...ix(nearest(height), nearest(width)));
}

/** Lays pictures of 1, 3 or 4 channels out on an RGBA sheet. */
export function contactSheet(pictures) {
  const extent = (tiles) => tiles * (TILE + GAP) + GAP;
  const sheet = full([extent(Math.ceil(pictures.length / COLUMNS)), extent(COLUMNS), 4], 255, { dtype: 'uint8' });
  pictures.map(fitTile).forEach((tile, number) => {
    const [height, width, channels] = tile.shape;
    const top = extent(Math.floor(number / COLUMNS)) + ((TILE - height) >> 1);
    const left = extent(number % COLUMNS) + ((TILE - width) >> 1);
    set(sheet, tile, `${top}:${top + height}, ${left}:${left + width}, :${Math.max(channels, 3)}`);
  });
  return sheet;
}
