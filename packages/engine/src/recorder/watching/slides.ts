/**
 * Notes the boxes that slide open. To reach an element that such a box still hides, a host scrolls the box, and the
 * element then moves on between the press and the release. The click is lost without an error.
 */
import { getRootNode, isElement, read } from '../../tree/dom.js';
import type { Timing } from '../timing.js';
import { lineageOf } from './geometry.js';
import type { Mutations } from './mutations.js';

const SIZE = /^(max)?(height|width|blockSize|inlineSize)$|^gridTemplate(Rows|Columns)$/i;

/** A script opens a box through several sizes, from a small one. A virtual list only adjusts its height. */
const opens = (sizes: number[] = []): boolean => sizes.length > 2 && 2 * sizes[0] < sizes[sizes.length - 1];

const changesSize = (effect: KeyframeEffect): boolean =>
  effect.getKeyframes().some((frame) => Object.keys(frame).some((property) => SIZE.test(property)));

const hidesOverflow = (box: Element): boolean => /hidden|auto|scroll/.test(getComputedStyle(box).overflow);

function writtenSize(element: Element): number {
  const { style } = element as Partial<ElementCSSInlineStyle>;
  return Number.parseFloat(style?.height || style?.maxHeight || style?.width || style?.maxWidth || '');
}

export class Slides {
  private readonly slid = new Set<Element>();
  private readonly sizes = new Map<Element, number[]>();
  /** What has changed since the last look. A document's animations leave out those in its shadow roots. */
  private readonly changed = new Set<Node>();

  constructor(
    private readonly timing: Timing,
    mutations: Mutations,
  ) {
    mutations.on((records) => {
      for (const { target, attributeName } of records) {
        this.changed.add(target);
        if (attributeName === 'style' && isElement(target) && timing.isEffectOfStep()) this.noteSize(target);
      }
      this.lookSoon();
    });
  }

  /** A step begins on the element. It tells whether a box around that has slid since the last one did. */
  begin(element: Element): boolean {
    const hasSlid = lineageOf(element).some((box) => box !== element && this.slid.has(box));
    this.slid.clear();
    this.sizes.clear();
    return hasSlid;
  }

  /** A step may start a transition with no mutation, as by `:checked`. */
  lookSoon(): void {
    this.timing.soon(this.look, 'batch');
  }

  private noteSize(element: Element): void {
    const size = writtenSize(element);
    const sizes = this.sizes.get(element) ?? [];
    if (size >= 0 && size !== sizes.at(-1)) this.sizes.set(element, [...sizes, size]);
  }

  private readonly look = (): void => {
    const boxes = [...this.changed].filter(isElement).filter((each) => opens(this.sizes.get(each)));
    for (const root of new Set([document, ...Array.from(this.changed, (each) => getRootNode(each))]))
      for (const { playState, effect } of read(root as Document, 'getAnimations')?.call(root) ?? [])
        if (playState === 'running' && effect instanceof KeyframeEffect && effect.target && changesSize(effect))
          boxes.push(effect.target);
    this.changed.clear();
    for (const box of boxes) if (hidesOverflow(box)) this.slid.add(box);
  };
}
