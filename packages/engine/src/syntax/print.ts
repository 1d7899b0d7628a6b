import type { AttributeFilter, Chain, Filter, NodeTest, NthFilter, Selector, Step, TextPart, Value } from './ast.js';
import { printable } from './text.js';

/** Text as it stands between quotes, with nothing in it read as syntax. */
export function escapeText(text: string, isPattern: boolean): string {
  const escaped = printable(JSON.stringify(text).slice(1, -1)).replace(/\{(?=~|$)/g, '\\{');
  return isPattern ? escaped.replaceAll('*', '\\*') : escaped;
}

export function printString(parts: TextPart[], isPattern: boolean): string {
  const printPart = (part: TextPart): string => {
    if (typeof part === 'string') return escapeText(part, isPattern);
    return part.kind === 'wildcard' ? '*' : `{~${part.name}~}`;
  };
  return `"${parts.map(printPart).join('')}"`;
}

function printValue(value: Value, isPattern: boolean): string {
  if (value.kind === 'text') return printString(value.parts, isPattern) + (value.ignoreCase ? ' i' : '');
  return value.kind === 'regex' ? `/${value.source}/${value.flags}` : String(value.value);
}

function printAttribute({ name, operator, value }: AttributeFilter): string {
  if (!value || (operator === '=' && value.kind === 'boolean' && value.value)) return `[${name}]`;
  return operator === 'like'
    ? `[${name} like ${printValue(value, true)}]`
    : `[${name}${operator}${printValue(value, false)}]`;
}

function printNth({ step, offset, fromEnd, ofType, of }: NthFilter): string {
  const formula = step === 0 ? `${offset}` : `${step}n${offset < 0 ? '' : '+'}${offset}`;
  return `:nth-${fromEnd ? 'last-' : ''}${ofType ? 'of-type' : 'child'}(${formula}${of ? ` of ${printChains(of)}` : ''})`;
}

export function printFilter(filter: Filter): string {
  switch (filter.kind) {
    case 'attribute':
      return printAttribute(filter);
    case 'nth':
      return printNth(filter);
    case 'css':
      return `:css(${filter.selector})`;
    case 'custom':
      return `:${filter.name}${filter.argument === undefined ? '' : `(${filter.argument})`}`;
    case 'scope':
    case 'empty':
      return `:${filter.kind}`;
    default:
      return `:${filter.kind}(${printChains(filter.chains)})`;
  }
}

export const printTest = ({ role = '', filters }: NodeTest): string => role + filters.map(printFilter).join('') || '*';

function printChains(chains: Chain[]): string {
  const printChain = (chain: Chain): string =>
    chain.map((link) => (link.combinator === ' ' ? '' : `${link.combinator} `) + printTest(link)).join(' ');
  return chains.map(printChain).join(', ');
}

/** A leading test of the name reads best in the step's parentheses. */
function printNameCondition(filter: Filter | undefined): string | undefined {
  if (filter?.kind !== 'attribute' || filter.name !== 'name' || !filter.value) return undefined;
  if (filter.operator === 'like') return `NAME like ${printValue(filter.value, true)}`;
  return filter.operator === '=' ? printValue(filter.value, false) : undefined;
}

export function printStep({ kind, role, filters, position }: Step): string {
  const head = kind === 'children' ? (role ?? 'element') : kind === 'anyDepth' ? '*' : kind;
  const name = printNameCondition(filters[0]);
  const conditions = [name, position === 'last' ? 'LAST' : position].filter((condition) => condition !== undefined);
  const rest = filters.slice(name === undefined ? 0 : 1);
  return head + (conditions.length ? `(${conditions.join(', ')})` : '') + rest.map(printFilter).join('');
}

/** Text that parses back to the same syntax tree. */
export function print(selector: Selector): string {
  if (selector.kind === 'list') return printChains(selector.chains);
  const { document, steps } = selector;
  const start =
    document && printStep({ kind: 'children', role: 'document', filters: document.filters, position: document.tab });
  const dot = !start && steps[0].kind !== 'anyDepth' ? '.' : '';
  return `@${dot}${[...(start ? [start] : []), ...steps.map(printStep)].join('.')}`;
}
