/** What a press is aimed at: a control, or an active part of one, and the place in it where that matters. */
import { DISMISS_MARKUP } from '../../meaning/words.js';
import { isOver, isPointedAt, meantElement, type Spot } from '../../picker/meant.js';
import { normalize } from '../../syntax/text.js';
import { childNodes, getAttribute, isBlank, isText, matchesCss, textContent } from '../../tree/dom.js';
import { isFragile } from '../watching/current-paths.js';
import { boxOf, centreOf, covers, hasText, hitAt, holds, lineageOf } from '../watching/geometry.js';
import { CLICKS } from '../watching/handlers.js';
import type { Watch } from '../watching/watch.js';
import { contentOf, isTyped } from './fields.js';

export interface Aim {
  element: Element;
  /** A click on its centre would do something else. */
  isPlaced: boolean;
}

const INTERACTIVE = 'a, button, input, select, textarea, label, summary, iframe, [tabindex]';
/** A click does the same anywhere on these. */
const WHOLE = 'a, button, input:not([type=image], [type=range]), select, summary, label';
const SURFACE =
  'html, canvas, video, dialog, input[type=image], [usemap], [role=slider], [role=scrollbar], [role=progressbar], ' +
  '[role=application], :has(> [role=slider], > * > [role=slider], > * > [type=range])';
/** Anything larger, in pixels, is a surface and not an icon. */
const ICON_SIZE = 48;

const isLarge = (element: Element): boolean => Math.max(boxOf(element).width, boxOf(element).height) > ICON_SIZE;

const hasOwnText = (element: Element): boolean =>
  childNodes(element).some((node) => isText(node) && !isBlank(node.data));

/** A control's first text is its label, and a click on that means the whole. */
function isAfterLabel(part: Element, outer: Element): boolean {
  const before = new Range();
  before.setStart(outer, 0);
  before.setEndBefore(part);
  return !isBlank(String(before));
}

function dismisses(part: Element): boolean {
  const hints = ['class', 'title', 'aria-label', 'data-testid'].map((name) => getAttribute(part, name)).join(' ');
  return /^[×✕✖✗⨯x]$/i.test(normalize(textContent(part))) || DISMISS_MARKUP.test(hints);
}

/** A listener for the whole list would know "remove" by its class or data. */
const isMarkedWord = (part: Element): boolean =>
  matchesCss(part, 'span, i, b, em, small') &&
  /^\p{L}+$/u.test(normalize(textContent(part))) &&
  part.getAttributeNames().some((name) => /^(class|id|data-.*)$/.test(name));

/** The elements from the hit up to `outer`, which is left out. */
function between(hit: Element, outer: Element): Element[] {
  const lineage = lineageOf(hit);
  return lineage.slice(0, Math.max(lineage.indexOf(outer), 0));
}

/** The innermost element under the pointer that does something of its own. */
function activePart({ handlers }: Watch, hit: Element, outer: Element): Element | undefined {
  const inner = between(hit, outer);
  const listening = inner.find((element) => handlers.has(element, CLICKS) || matchesCss(element, INTERACTIVE));
  if (listening) return listening;
  if (!hasText(outer)) return undefined;
  const dismissing = inner.findLast((element) => isAfterLabel(element, outer) && dismisses(element));
  if (dismissing || matchesCss(outer, WHOLE)) return dismissing;
  // With one listener for the whole page, only its looks show a part: a node in a drawing, or an icon or a word beside text.
  const node = isLarge(outer) && inner.find((element) => matchesCss(element, 'g') && hasText(element));
  const icon = inner.findLast((element) => !hasText(element) && !isLarge(element));
  return node || icon || inner.find((element) => isAfterLabel(element, outer) && isMarkedWord(element));
}

function placeMatters(watch: Watch, element: Element, hit: Element): boolean {
  const centre = centreOf(element);
  const middle = hitAt(centre);
  if (!middle || !holds(element, middle) || matchesCss(element, SURFACE) || matchesCss(hit, 'canvas')) return true;
  if (activePart(watch, middle, element) !== activePart(watch, hit, element)) return true;
  if (matchesCss(element, WHOLE)) return false;
  const { roleOf } = watch.paths;
  if (between(middle, element).some((inner) => isPointedAt(roleOf(inner)) && !holds(inner, hit))) return true;
  if (!hasText(element)) return isLarge(element) || !covers(boxOf(hit), centre) || hit.localName === 'div';
  return roleOf(element) === 'generic' && isLarge(hit) && !hasOwnText(hit);
}

/** There is none for a scrollbar or a disabled control. */
export function aimAt(watch: Watch, spot: Spot): Aim | undefined {
  const { paths } = watch;
  const meant = meantElement(spot, paths.roleOf);
  const hit = spot.elements.find((element) => element.localName !== 'slot');
  if (!meant || !hit) return undefined;
  if (!spot.elements.includes(meant)) {
    // The pointer passes through a disabled control to what is behind it. Otherwise this is a label's control.
    if (holds(hit, meant) && getComputedStyle(meant).pointerEvents === 'none') return { element: hit, isPlaced: true };
    return matchesCss(meant, ':disabled') ? undefined : { element: meant, isPlaced: false };
  }
  if (matchesCss(meant, ':disabled')) return undefined;
  // A scroll button is a pseudo-element outside its box. Aimed at the box, Playwright would first scroll it to that place.
  if (meant === hit && !isOver(meant, spot) && !matchesCss(meant, 'html, dialog, [popover]'))
    return {
      element:
        lineageOf(meant).find((each) => each !== document.body && isOver(each, spot)) ?? document.documentElement,
      isPlaced: true,
    };
  // The place is where the caret goes.
  if (isTyped(meant))
    return { element: meant, isPlaced: contentOf(meant).trim() !== '' && !matchesCss(meant, '[readonly]') };
  const part = activePart(watch, hit, meant);
  const middle = hitAt(centreOf(meant));
  const isApart = part && !matchesCss(meant, SURFACE) && !(middle && activePart(watch, middle, meant) === part);
  // A part with no selector of its own is better said as a place in its control.
  const element = isApart && (!isFragile(paths.best(part)[0]) || isFragile(paths.best(meant)[0])) ? part : meant;
  return { element, isPlaced: placeMatters(watch, element, hit) };
}
