/** The page as it was before the pointer came. An animation changes style without a trace in the DOM. */
import { read, selectAll } from '../../tree/dom.js';
import type { Appearance } from './appearances.js';

const FOR_EVER = { duration: Infinity };

/** Runs `work` while what a hover revealed is hidden, and what it displaced is shown. */
export function unhovered<Result>(revealed: Appearance[], displaced: Element[], work: () => Result): Result {
  const restyle = (element: Element, style: Keyframe): Animation =>
    read(element, 'animate').call(element, [style, style], FOR_EVER);
  const hidden = revealed.flatMap(({ root, wasTransparent }) =>
    wasTransparent ? [] : [root, ...selectAll(root, '*')],
  );
  const undisplayed = new Set(displaced.filter((element) => getComputedStyle(element).display === 'none'));
  const animations = [
    ...hidden.map((element) => restyle(element, { visibility: 'hidden' })),
    ...displaced.map((each) =>
      restyle(each, undisplayed.has(each) ? { display: 'inline' } : { visibility: 'visible' }),
    ),
  ];
  try {
    return work();
  } finally {
    for (const animation of animations) animation.cancel();
  }
}
