// The generated copies of a loop are handed out as kinds of work first occur, and shared only once all are taken.

/** Takes the copy that has waited longest, and sends it to the back. */
export function nextCopy<Copy>(copies: Copy[]): Copy {
  copies.push(copies.shift() as Copy);
  return copies[copies.length - 1];
}

export function remember<T>(known: Map<string, T>, key: string, create: () => T): T {
  let value = known.get(key);
  if (value === undefined) known.set(key, (value = create()));
  return value;
}
