import { createCsvWriter, encodePng } from '@ndkit/app-internal-inspect';
import { encodeNpy } from '@ndkit/npy-encode';
import { element, themeColour } from './dom.js';
import type { Staged } from './stage.js';

/** A line as it is drawn, on the page's own background, without which its labels might not show. */
function photograph(canvas: HTMLCanvasElement): Promise<Blob> {
  const copy = new OffscreenCanvas(canvas.width, canvas.height);
  const context = copy.getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.fillStyle = themeColour('--page');
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(canvas, 0, 0);
  return copy.convertToBlob();
}

function encode({ shown: { values }, pixels, plot }: Staged, format: string): BlobPart | Promise<Blob> {
  if (format === 'npy') return encodeNpy(values);
  if (format === 'csv') return createCsvWriter(values.shape)(values);
  return pixels ? (encodePng(pixels) as Uint8Array<ArrayBuffer>) : photograph(plot?.canvas as HTMLCanvasElement);
}

export async function save(staged: Staged, format: string): Promise<void> {
  const href = URL.createObjectURL(new Blob([await encode(staged, format)]));
  const stem = staged.shown.name
    .replace(/\.npy$/, '')
    .replace(/[^\p{L}\p{N}._-]+/gu, '_')
    .slice(0, 100);
  element('a', { href, download: `${stem}-selection.${format}` }).click();
  // The download has taken hold of the bytes by then.
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}
