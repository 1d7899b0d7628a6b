/** Finds the selectors in a file. */
import { isOursUnderAria } from '@ariapath/engine/lint';
import type { Rule } from 'eslint';
import { constantValue, isFromOwnFile, keyName, originOf } from './bindings.js';
import { isBarePath, isMeantAsSelector } from './kept.js';
import { hostOfFile, type Misplacement, misplacementIn } from './misplaced.js';
import { type Part, partsOf } from './prefixes.js';
import { type Reading, read } from './reading.js';
import { EXTENSION_KINDS, type Extension, readSettings } from './settings.js';
import { HOLE, isRawTag, type Node, type NodeOf, type SourceText, templateText, textOf } from './source-text.js';
import { type Taker, takersIn } from './takers.js';

export interface Use extends Reading {
  /** The string of which the selector is a part. */
  whole: SourceText;
  /** Reads other text in the selector's place. */
  reread(source: SourceText): Reading;
}

/** The names in `extensions: { pseudos: { … } }`. */
function extensionsIn(property: NodeOf<'Property'>): Extension[] {
  const kind = EXTENSION_KINDS.find((each) => each === keyName(property.key, property.computed));
  if (!kind || property.value.type !== 'ObjectExpression') return [];
  return property.value.properties.flatMap((entry): Extension[] => {
    const name = entry.type === 'Property' && keyName(entry.key, entry.computed);
    return name ? [[kind, name]] : [];
  });
}

/** A listener that calls `onUse` for each selector, once the whole file has been seen. */
export function forEachUse(
  { sourceCode, settings }: Rule.RuleContext,
  onUse: (use: Use) => void,
  onMisplaced?: (misplacement: Misplacement) => void,
): Rule.RuleListener {
  const calls: NodeOf<'CallExpression'>[] = [];
  const strings: Node[] = [];
  const tagged = new Map<Node, SourceText>();
  const extensions: Extension[] = [];
  const keep = (node: Node): void => {
    const { parent } = node;
    const isPart =
      (parent?.type === 'BinaryExpression' && parent.operator === '+') || parent?.type === 'TaggedTemplateExpression';
    // A test's title may quote a selector, and go on in prose.
    const isTitle =
      parent?.type === 'CallExpression' &&
      parent.arguments[0] === node &&
      /Function/.test(parent.arguments.at(-1)?.type ?? '') &&
      /^(test|it|describe)\b/.test(sourceCode.getText(parent.callee));
    if (!isPart && !isTitle && /@|[=/]/.test(sourceCode.getText(node))) strings.push(node);
  };

  function finish(): void {
    const { prefixes, planner, host = hostOfFile(sourceCode.text) } = readSettings(settings.ariapath, extensions);
    const takers = takersIn(calls, prefixes, sourceCode);
    const parses = (source: SourceText): boolean => Boolean(read(source, planner, true).literals);
    const check = ({ source, whole, mayBeName, hasEquals = false }: Part, taker: Taker): void => {
      const reread = (text: SourceText): Reading => read(text, planner, taker === 'path' || taker === 'kept');
      const reading = reread(source);
      if (mayBeName && !isOursUnderAria(reading.source.text, () => parses(source))) return;
      if (taker !== 'kept' || isMeantAsSelector(reading, hasEquals)) onUse({ ...reading, whole, reread });
    };
    for (const node of new Set([...takers.keys(), ...strings, ...tagged.keys()])) {
      const taker = takers.get(node) ?? 'kept';
      const whole = tagged.get(node) ?? textOf(node, sourceCode);
      if (whole.text === HOLE && !tagged.has(node)) continue;
      const misplaced = taker === 'host' && misplacementIn(whole, tagged.has(node), { host, prefixes, parses });
      if (misplaced) onMisplaced?.(misplaced);
      const parts = partsOf(whole, prefixes, host === 'puppeteer');
      if (tagged.has(node)) {
        check({ source: parts.length === 1 && !/^aria[=/]/.test(whole.text) ? parts[0].source : whole, whole }, 'path');
      } else if (taker === 'query' || taker === 'path') {
        const empty = { text: '', ranges: [node.range as [number, number]] };
        check({ source: whole, whole: whole.text ? whole : empty }, taker);
      } else if (taker === 'kept' && !parts.length && isBarePath(whole.text) && !whole.text.includes('>>')) {
        check({ source: whole, whole }, taker);
      } else for (const part of parts) check(part, taker);
    }
  }

  return {
    Literal: (node) => typeof node.value === 'string' && keep(node),
    TemplateLiteral: keep,
    BinaryExpression: (node) => node.operator === '+' && keep(node),
    Property: (node) => extensions.push(...extensionsIn(node)),
    TaggedTemplateExpression(node) {
      const tag = node.tag as Node;
      const isPassedOn = tag.type === 'Identifier' && tag.name === 'aria' && isFromOwnFile(tag, sourceCode);
      if (isPassedOn || /^(dom|adapter)\.aria$/.test(originOf(tag, sourceCode) ?? ''))
        tagged.set(node, { ...templateText(node.quasi, sourceCode.text, true), quotesValues: true });
      else if (isRawTag(node, sourceCode)) keep(node);
    },
    CallExpression(call) {
      calls.push(call);
      const [first] = call.arguments;
      const origin = originOf(call.callee as Node, sourceCode) ?? '';
      const registered = /^dom\.register(Pseudo|Operator|Combinator)$/.exec(origin)?.[1];
      const name = registered && first && keyName(constantValue(first as Node, sourceCode), true);
      if (name) extensions.push([`${registered.toLowerCase()}s` as Extension[0], name]);
    },
    'Program:exit': finish,
  };
}
