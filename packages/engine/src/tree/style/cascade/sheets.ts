/**
 * A document's style sheets. jsdom drops a whole sheet that has a nested rule, and happy-dom drops layers, so such a
 * sheet is read from its text. Any other is read from the object model, where scripts can change it.
 */

import { getAttribute, textContent } from '../../dom.js';
import { allIn, type Markup } from '../../element-index.js';
import { domParent } from '../../flat-tree.js';
import type { Tree } from '../../tree.js';
import { parseCss, type Statement } from './syntax.js';

type Owner = HTMLStyleElement | HTMLLinkElement;

const OWNERS: Markup = { tags: new Set(['style', 'link']), attributes: [] };

const underMedia = (prelude: string | null, body: Statement[]): Statement[] =>
  prelude ? [{ kind: 'at', name: 'media', prelude, body }] : body;

function fromObjectModel(rules: CSSRuleList): Statement[] {
  const statements: Statement[] = [];
  for (const rule of Array.from(rules) as (CSSRule & Partial<CSSStyleRule & CSSMediaRule>)[]) {
    const { selectorText, style, cssRules, media } = rule;
    if (selectorText && style && !cssRules?.length) {
      statements.push({ kind: 'style', selector: selectorText, body: [{ kind: 'declarations', block: style }] });
    } else if (media && cssRules) {
      statements.push({ kind: 'at', name: 'media', prelude: media.mediaText, body: fromObjectModel(cssRules) });
    } else if (!/Keyframes|FontFace/.test(rule.constructor.name)) {
      for (const statement of parseCss(rule, rule.cssText).statements) statements.push(statement);
    }
  }
  return statements;
}

function statementsOf(owner: Owner): Statement[] {
  const { sheet } = owner;
  if (sheet?.disabled || owner.disabled || !/^(text\/css)?$/i.test(getAttribute(owner, 'type') ?? '')) return [];
  const parsed = parseCss(owner, textContent(owner));
  const statements = sheet && parsed.isClassic ? fromObjectModel(sheet.cssRules) : parsed.statements;
  return underMedia(getAttribute(owner, 'media'), statements);
}

/** `styleSheets` will not do: jsdom lists them as they were added, and leaves out those that it could not parse. */
function ownersIn(tree: Tree): Owner[] {
  const owners = allIn(tree, tree.root, OWNERS).map((element) => tree.node(element));
  return owners.filter((node) => domParent(node)?.tag !== 'noscript').map(({ element }) => element as Owner);
}

export function statementsOfDocument(tree: Tree): Statement[] {
  const adopted = (tree.document.adoptedStyleSheets ?? []).filter(({ disabled }) => !disabled);
  return [
    ...ownersIn(tree).flatMap(statementsOf),
    ...adopted.flatMap(({ cssRules }) => (cssRules ? fromObjectModel(cssRules) : [])),
  ];
}
