/** How the tree of a replay differs from that of the recording, apart from what the clock and the pointer do. */
import type { Line, View } from '@ariapath/engine/recorder';
import { diffArrays } from 'diff';
import type { Step } from '../step.js';

const withoutExpanded = (line: string): string => line.replace(/\[expanded[^\]]*\]/, '');

const textOf = ({ lines }: View): string => lines.join('\n');

/** Frames load in any order. */
const linesOf = ([main, ...frames]: View[]): Line[] =>
  [...(main ? [main] : []), ...frames.sort((a, b) => textOf(a).localeCompare(textOf(b)))].flatMap(({ lines }) => lines);

/** Lines with "-" were only in the recording, and those with "+" only in the replay. `earlier` are the steps before. */
export function differences({ views = [], announced = [] }: Step, earlier: Step[], replayed: View[]): string[] {
  const both = [...views, ...replayed];
  const passing = new Set(both.flatMap((view) => view.passing.map(withoutExpanded)));
  const isLoose = both.some((view) => view.isLoose);
  const recorded = linesOf(views);
  // A replay is quicker, so a message that went by itself may still be there, and one that is old may have gone.
  const fleeting = new Set([
    ...earlier.flatMap((step) => step.announced ?? []),
    ...announced.filter((text) => !recorded.some(([each]) => each === text)),
  ]);
  const counts = ([text, kind]: Line): boolean =>
    !passing.has(withoutExpanded(text)) &&
    !(kind === 'item' && isLoose) &&
    !(kind === 'live' && (fleeting.has(text) || !text.includes('"')));
  const [before, after] = [recorded, linesOf(replayed)].map((lines) => lines.filter(counts).map(([text]) => text));
  return diffArrays(before, after).flatMap(({ added, removed, value }) =>
    added || removed ? value.map((text) => `${added ? '+' : '-'} ${text}`) : [],
  );
}
