/** Whether any style of the document could put an image in an element's place, as `content: url(…) / "Logo"` does. */
import { words } from '../../aria/roles.js';
import { getAttribute, getRootNode, localName, parentNode, read } from '../dom.js';
import { once } from '../memo.js';
import type { Tree } from '../tree.js';

/** Past this many rules, reading them costs more than it saves. */
const MAX_RULES = 5000;

type AnyRule = Partial<CSSStyleRule & CSSImportRule>;

function mayReplace({ style, selectorText = '' }: AnyRule): boolean {
  // An image, a variable and an attribute are all functions.
  if (!/\(|inherit/.test(style?.getPropertyValue('content') ?? '')) return false;
  return !selectorText.split(',').every((selector) => /:(before|after)$/.test(selector));
}

const animatesContent = ({ effect }: Animation): boolean =>
  (effect as KeyframeEffect).getKeyframes().some((frame) => 'content' in frame);

/** It says nothing of `style` attributes, or of the sheets in shadow roots. */
function mayReplaceElements(document: Document): boolean {
  try {
    const sheets = [...read(document, 'styleSheets'), ...read(document, 'adoptedStyleSheets')];
    const lists = sheets.map(({ cssRules }) => cssRules);
    let count = 0;
    for (const list of lists) {
      count += list.length;
      if (count > MAX_RULES) return true;
      for (const rule of list as Iterable<AnyRule>) {
        if (mayReplace(rule)) return true;
        const inner = (rule.styleSheet ?? rule).cssRules;
        if (inner?.length) lists.push(inner);
      }
    }
    return read(document, 'getAnimations').call(document).some(animatesContent);
  } catch {
    // A sheet from another origin cannot be read.
    return true;
  }
}

/** Reading the style sheets pays only after this many reads of single elements. */
const READS_BEFORE_SHEETS = 1000;
/** These cannot have a shadow root, not even a closed one whose sheets would reach them and their children. */
const NEVER_HOSTS = words('a b button code dd dt em i label li ol small strong summary td th tr ul');

const styleReads = once(() => ({ count: 0 }));
const sheetsMayReplace = once((tree) => mayReplaceElements(tree.document));

function hasDocumentStylesOnly(element: Element, tag: string, { document }: Tree): boolean {
  if (!NEVER_HOSTS.has(tag) || getRootNode(element) !== document || getAttribute(element, 'style')) return false;
  return NEVER_HOSTS.has(localName(parentNode(element) as Element));
}

/** Whether no image replaces the element. Among thousands of links, asking each one's style is much of a query. */
export function keepsItsContent(element: Element, tag: string, tree: Tree): boolean {
  const isSettled = styleReads(tree).count++ >= READS_BEFORE_SHEETS && !sheetsMayReplace(tree);
  return (isSettled && hasDocumentStylesOnly(element, tag, tree)) || getComputedStyle(element).content === 'normal';
}
