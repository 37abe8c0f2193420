// The generated specialisations of a loop are handed out as kinds of work first occur, and shared only once all are taken.

/** Takes the specialisation that has waited longest, and sends it to the back. */
export function nextSpecialisation<Specialisation>(all: Specialisation[]): Specialisation {
  all.push(all.shift() as Specialisation);
  return all[all.length - 1];
}
