/** The comments of a recorded test. Each warning stands once, without its remedy, above the first step that it is about. */
import { printable } from '@ariapath/engine/syntax';
import type { Written } from './statements.js';

/** The comments for each step. */
export function commentsFor(steps: Written[]): string[][] {
  const all = steps.map(({ comments }) => comments);
  const selectorOf = (index: number): string | undefined => steps[index].step.target?.selector;
  return all.map((own, index) =>
    own.flatMap((text) => {
      // A gap in the test is marked in each place.
      if (!steps[index].statements.length) return `// ${printable(text)}`;
      const places = all.flatMap((each, at) => (each.includes(text) ? [at] : []));
      if (places[0] !== index) return [];
      const others = new Set(places.map(selectorOf)).size - 1;
      const more = others
        ? ` The same goes for ${others === 1 ? 'a later selector' : `${others} later selectors`}.`
        : '';
      return `// ${printable(text)}${more}`;
    }),
  );
}
