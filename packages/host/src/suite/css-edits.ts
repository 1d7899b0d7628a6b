/** Small changes of a CSS selector that may select an element again. The caller runs each to see if it holds. */
import type { Markup } from '@ariapath/engine/suite';
import { type Compound, compoundsOf, type Simple } from './claims/css.js';
import { isRespelt, resemblance } from './claims/words.js';

export interface CssEdit {
  selector: string;
  /** It only leaves something out, and so may match more. */
  isLooser: boolean;
}

/** One way to write a compound. The lower its cost, the nearer it is to the author's. */
interface Option {
  text: string;
  cost: number;
  isLooser?: boolean;
}

const LEAST_RESEMBLANCE = 0.35;
/** Among many new classes, nothing says which one means what the old one meant. */
const MAX_NEW_CLASSES = 3;
const OPTIONS_EACH = 3;
const MAX_EDITS = 16;
const COSTS = { renamed: 1, unrelated: 2.2, droppedPart: 2, droppedCompound: 2.5, relaxed: 0.5 };

const tokenOf = ({ kind, name, value }: Simple): string => (kind === 'attribute' ? (value ?? name) : name);

/** What could take the place of a part that no longer holds. `hadClasses` is known only of the element itself. */
function successorsOf(old: Simple, { tag, offers }: Markup, hadClasses: string[] | undefined): Option[] {
  if (old.kind === 'pseudo') return [];
  if (old.kind === 'tag') return [{ text: tag, cost: COSTS.renamed }];
  const all = offers.flatMap((source) => compoundsOf(source)?.[0].simples ?? []);
  const fresh = all.filter(({ kind, name }) => kind !== 'class' || !hadClasses?.includes(name));
  const hasFew = fresh.filter(({ kind }) => kind === 'class').length <= MAX_NEW_CLASSES;
  return fresh.flatMap((simple) => {
    const isAlike = simple.kind === old.kind && (old.kind !== 'attribute' || simple.name === old.name);
    const likeness = isRespelt(tokenOf(old), tokenOf(simple)) ? 1 : resemblance(tokenOf(old), tokenOf(simple));
    const isHook = simple.kind !== 'attribute' || /test|^(name|data-(cy|qa))$/.test(simple.name);
    if (likeness === 1 || (likeness >= LEAST_RESEMBLANCE && (isAlike || isHook)))
      return { text: simple.source, cost: COSTS.renamed + (1 - likeness) / 2 + (isAlike ? 0 : 0.2) };
    const isHeir = hadClasses && (simple.kind === 'class' ? isAlike && hasFew : isAlike || isHook);
    return isHeir ? { text: simple.source, cost: isAlike ? COSTS.droppedPart - 0.1 : COSTS.unrelated } : [];
  });
}

const cheapest = <Each extends Option>(options: Each[], count: number): Each[] =>
  options
    .sort((a, b) => a.cost - b.cost)
    .filter(({ text }, index) => options.findIndex((other) => other.text === text) === index)
    .slice(0, count);

const joined = (lists: Option[][], count: number, join: (a: string, b: string, index: number) => string): Option[] =>
  lists.reduce(
    (made, options, index) =>
      cheapest(
        made.flatMap((a) =>
          options.map((b) => ({
            text: join(a.text, b.text, index),
            cost: a.cost + b.cost,
            isLooser: a.isLooser || b.isLooser,
          })),
        ),
        count,
      ),
    [{ text: '', cost: 0 }],
  );

function optionsAt({ simples }: Compound, markup: Markup, parts: string[], hadClasses?: string[]): Option[] {
  const lists = simples.map((simple): Option[] => {
    if (markup.holds.includes(parts.indexOf(simple.source))) return [{ text: simple.source, cost: 0 }];
    return [...successorsOf(simple, markup, hadClasses), { text: '', cost: COSTS.droppedPart, isLooser: true }];
  });
  // A bare tag is no successor of a class or an id.
  const isTelling = ({ text }: Option): boolean =>
    /[#.[]/.test(text) || (text !== '' && simples.every(({ kind }) => kind === 'tag' || kind === 'pseudo'));
  return joined(lists, 2 * OPTIONS_EACH, (a, b) => a + b).filter(isTelling);
}

/** The parts of a selector, for the page to say which of them each element meets. */
export const cssPartsOf = (selector: string): string[] =>
  compoundsOf(selector)?.flatMap(({ simples }) => simples.map(({ source }) => source)) ?? [];

/** `lineage` starts with the element. Without `hadClasses`, the selector may stand for any box around it. */
export function cssEdits(selector: string, lineage: Markup[], hadClasses?: string[]): CssEdit[] {
  const compounds = compoundsOf(selector) ?? [];
  const parts = cssPartsOf(selector);
  const lists = compounds.map((compound, index): Option[] => {
    const isLast = index === compounds.length - 1;
    if (isLast && hadClasses) return cheapest(optionsAt(compound, lineage[0], parts, hadClasses), OPTIONS_EACH);
    const source = compound.simples.map((simple) => simple.source).join('');
    // What stands before `+` or `~` is a sibling, of which the lineage knows nothing.
    const isKept = source === ':scope' || /[+~]/.test(compounds[index + 1]?.lead ?? '');
    const boxes = lineage.slice(Number(!isLast)).flatMap((markup) => optionsAt(compound, markup, parts));
    const options = cheapest(isKept ? [{ text: source, cost: 0 }] : boxes, OPTIONS_EACH - 1);
    return isLast ? options : [...options, { text: '', cost: COSTS.droppedCompound, isLooser: true }];
  });
  const write = (leadAt: (index: number) => string, cost: number): Option[] =>
    joined(lists, MAX_EDITS, (a, b, index) => (b ? a + (a || !index ? leadAt(index) : '') + b : a)).map((option) => ({
      ...option,
      text: option.text.trim(),
      cost: option.cost + cost,
    }));
  const relaxed = (index: number): string => (compounds[index].lead.trim() === '>' ? ' ' : compounds[index].lead);
  const all = [...write((index) => compounds[index].lead, 0), ...write(relaxed, COSTS.relaxed)];
  const isTelling = ({ text, isLooser }: Option): boolean =>
    text !== selector.trim() && (!isLooser || /[#.[]/.test(text));
  return cheapest(compounds.length ? all.filter(isTelling) : [], MAX_EDITS).map(({ text, isLooser = false }) => ({
    selector: text,
    isLooser,
  }));
}

/** The selector with all its ids, classes and attributes, but no child combinator, and no tag beside one of those. */
export function withoutStructure(selector: string): string | undefined {
  const compounds = compoundsOf(selector)?.map(({ lead, simples }, index) => {
    const isNamed = simples.some(({ kind }) => kind !== 'tag' && kind !== 'pseudo');
    const kept = simples.filter(({ kind }) => kind !== 'tag' || !isNamed);
    return (index && lead.trim() === '>' ? ' ' : lead) + kept.map(({ source }) => source).join('');
  });
  const text = compounds?.join('');
  return text === selector.trim() ? undefined : text;
}
