/** Cuts a selector into its parts and keeps the text of each, so that an edit changes one part and nothing else. */

export interface Simple {
  kind: 'tag' | 'id' | 'class' | 'attribute' | 'pseudo';
  source: string;
  name: string;
  /** Of an attribute, with its operator, or what a pseudo-class has in brackets. */
  value?: string;
  operator?: string;
}

export interface Compound {
  /** The combinator before it, with its white space. */
  lead: string;
  simples: Simple[];
}

const NAME = String.raw`(?:\\.|[\w-]|[^\0-\x7f])+`;
const QUOTED = String.raw`"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'`;
const SIMPLE = new RegExp(
  String.raw`(?<sign>[#.]|::?)?(?<word>${NAME}|\*)|\[\s*(?<name>${NAME})\s*(?:(?<operator>[~|^$*]?=)\s*(?<value>${QUOTED}|[^\]\s]*)\s*[is]?\s*)?\]`,
  'y',
);
const KINDS: Record<string, Simple['kind']> = { '': 'tag', '#': 'id', '.': 'class', ':': 'pseudo', '::': 'pseudo' };

export const unquoted = (text: string): string => text.replace(/^(["'])(.*)\1$/s, '$2').replace(/\\(.)/g, '$1');

/** The offset after the bracket that closes the one at `start`. */
function afterBrackets(text: string, start: number): number | undefined {
  let depth = 0;
  for (const { 0: token, index } of text.slice(start).matchAll(new RegExp(String.raw`${QUOTED}|\\.|[()]`, 'g'))) {
    depth += Number(token === '(') - Number(token === ')');
    if (!depth) return start + index + 1;
  }
  return undefined;
}

function simpleAt(text: string, at: number): Simple | undefined {
  SIMPLE.lastIndex = at;
  const match = SIMPLE.exec(text);
  if (!match?.groups) return undefined;
  const { sign = '', word, name, operator, value } = match.groups;
  if (name) return { kind: 'attribute', source: match[0], name, operator, value: value && unquoted(value) };
  const simple = { kind: KINDS[sign], source: match[0], name: unquoted(word) };
  const open = at + match[0].length;
  if (simple.kind !== 'pseudo' || text[open] !== '(') return simple;
  const end = afterBrackets(text, open);
  return end ? { ...simple, source: text.slice(at, end), value: text.slice(open + 1, end - 1).trim() } : undefined;
}

/** There are none for a list of selectors, and for what is no CSS. */
export function compoundsOf(selector: string): Compound[] | undefined {
  const text = selector.trim();
  const compounds: Compound[] = [];
  for (let at = 0; at < text.length; ) {
    const [lead] = /^\s*(?:>>>>?|[>+~])?\s*/.exec(text.slice(at)) as RegExpExecArray;
    const simple = simpleAt(text, at + lead.length);
    if (!simple) return undefined;
    if (lead || !compounds.length) compounds.push({ lead, simples: [] });
    compounds[compounds.length - 1].simples.push(simple);
    at += lead.length + simple.source.length;
  }
  return compounds.length ? compounds : undefined;
}

/** The parts between Playwright's `>>`. */
export function enginePartsOf(selector: string): string[] {
  const tokens = [...selector.matchAll(new RegExp(String.raw`${QUOTED}|\\.|>{2,}`, 'g'))];
  const cuts = tokens.filter(([token]) => token === '>>').map(({ index }) => index);
  return [-2, ...cuts].map((cut, index) => selector.slice(cut + 2, cuts[index]).trim());
}
