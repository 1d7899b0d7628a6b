/** Whether an element may show a text, told without its styles, which would take too long for thousands of items. */
import { holdsInOrder } from '../../suggest/prefilter.js';
import { read, textContent } from '../../tree/dom.js';

const SHOW_TEXT = 4;

const unspaced = (text: string): string => text.replace(/\s+/g, '');

/** Whether some of the text nodes spell it. Those between them may be hidden. */
function isSpelledIn(element: Element, wanted: string): boolean {
  const walker = read(document, 'createTreeWalker').call(document, element, SHOW_TEXT);
  const ends = new Set([0]);
  for (let node = walker.nextNode(); node && !ends.has(wanted.length); node = walker.nextNode()) {
    const piece = unspaced((node as Text).data);
    if (piece && wanted.includes(piece))
      for (const end of [...ends]) if (wanted.startsWith(piece, end)) ends.add(end + piece.length);
  }
  return ends.has(wanted.length);
}

export function mayShow(text: string): (element: Element) => boolean {
  const [words, wanted] = [text.split(' '), unspaced(text)];
  return (element) => {
    const content = textContent(element);
    return holdsInOrder(content, words) && (unspaced(content).includes(wanted) || isSpelledIn(element, wanted));
  };
}
