/** The ways to run a plan's innermost axes. */
export const PATHS = [
  // Axis 0 is long and contiguous on both sides, so each row is one bulk copy.
  'runs',
  // As `runs`, but the source goes backwards, so each row is a bulk copy and a bulk reversal.
  'reversed',
  // Axis 0 is long and contiguous, and repeats one element.
  'fill',
  // The source is nearer along axis 1 than along axis 0, as in a transpose. Tiles keep both sides in cache.
  'tiles',
  // Axis 0 is short, so the long loop runs along axis 1.
  'pixels',
  // As `pixels`, with axes 1 and 2 transposed.
  'pixelTiles',
  // Plain strided rows.
  'rows',
  // The target overlaps itself, so elements go in row-major order and the last write wins. No accelerator is offered this.
  'ordered',
] as const;

export type Path = (typeof PATHS)[number];
