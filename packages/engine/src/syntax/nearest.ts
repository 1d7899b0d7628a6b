/** Insertions, deletions, replacements and swaps of neighbours that turn one word into the other. */
export function editDistance(from: string, to: string): number {
  let earlier: number[] = [];
  let previous = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const swapped = row > 1 && column > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      current[column] = Math.min(
        previous[column] + 1,
        current[column - 1] + 1,
        previous[column - 1] + (from[row - 1] === to[column - 1] ? 0 : 1),
        swapped ? earlier[column - 2] + 1 : Number.POSITIVE_INFINITY,
      );
    }
    earlier = previous;
    previous = current;
  }
  return previous[to.length];
}

/** From 0 for the same text in any case, to 1 for nothing in common. Text that holds the other counts as near. */
export function remoteness(wanted: string, found: string): number {
  const [shorter, longer] = [wanted, found].map((text) => text.toLowerCase()).sort((a, b) => a.length - b.length);
  if (!shorter) return longer ? 1 : 0;
  const missing = 1 - shorter.length / longer.length;
  if (shorter.length > 2 && longer.includes(shorter)) return missing * 0.45;
  if (missing > 0.6) return missing;
  const compared = Math.min(longer.length, 80);
  return Math.max(editDistance(shorter.slice(0, compared), longer.slice(0, compared)), 1) / compared;
}

export function nearestWord(word: string, candidates: Iterable<string>): string | undefined {
  let nearest: string | undefined;
  let least = 0.51;
  for (const candidate of candidates) {
    // Among words, a slip of one key is likelier than a part of a longer word.
    const isSlip = word.length > 2 && word.length < 40 && editDistance(word.toLowerCase(), candidate.toLowerCase()) < 2;
    const distance = remoteness(word, candidate) - (isSlip ? 1 : 0);
    if (distance < least) [nearest, least] = [candidate, distance];
  }
  return nearest;
}
