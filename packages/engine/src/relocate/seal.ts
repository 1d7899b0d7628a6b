/**
 * A page may repeat what was typed, as in "Results for …" or a filtered row. Such text is stored as a short digest, by
 * which it can be recognised on a page but not read.
 */

import { allNodes, holdsValue } from '../meaning/fields.js';
import { digestOf, percentDecoded } from '../meaning/page-text.js';
import { masked } from '../meaning/reading.js';
import { hasWord } from '../meaning/text/pattern.js';
import { isSecretField, secretsInFields } from '../secrets/fields.js';
import { HIDDEN, holdsSecret } from '../secrets/text.js';
import { normalize } from '../syntax/text.js';
import { once } from '../tree/memo.js';
import { inputType, isEditingHost } from '../tree/role/conditions.js';
import type { Tree, TreeNode } from '../tree/tree.js';
import { fieldValue } from '../tree/values.js';
import type { Fingerprint } from './traits.js';

/** Shorter values occur in any text by chance. */
const MIN_LENGTH = 3;
/** A value this long is no chance part of another word. Its start is enough, since stored texts are clipped. */
const DISTINCT_LENGTH = 8;
const START_LENGTH = 16;
/** Enough of a value to hold its start once that is masked. */
const MASKED_LENGTH = 200;

export const isSealed = (text: string): boolean => /^‹\w+›$/.test(text);

const sealed = (text: string): string => `‹${digestOf(text)}›`;

/** Spelt so that a value is found in an address too. A `*`, which stands for a masked date or count, is a word. */
const plain = (text: string): string =>
  normalize(percentDecoded(text))
    .toLowerCase()
    .replaceAll('*', ' * ')
    .replace(/[^\p{L}\p{N}*]+/gu, ' ')
    .trim();

const isEntered = (node: TreeNode): boolean =>
  node.tag === 'input'
    ? holdsValue(node) && inputType(node) !== 'hidden'
    : node.tag === 'textarea' || isEditingHost(node);

/** A text is masked before it is stored, so "Trip on 5 March" is also sought as "Trip on *". */
function spellingsOf(node: TreeNode): string[] {
  const value = fieldValue(node) ?? '';
  const start = masked(node.tree, value.slice(0, MASKED_LENGTH));
  return [...new Set([value, hasWord(start) ? start : value].map(plain))];
}

const enteredValues = once((tree) =>
  allNodes(tree)
    .filter(isEntered)
    .flatMap((node) => spellingsOf(node).map((value) => ({ value, isSecret: isSecretField(node.element) })))
    .filter(({ value }) => value.length >= MIN_LENGTH)
    .map(({ value, isSecret }) => ({
      sought: value.length < DISTINCT_LENGTH ? ` ${value} ` : value.slice(0, START_LENGTH),
      isSecret,
    })),
);

/** Of text that repeats a secret, not even a digest is kept. */
const secretsOf = once((tree) => secretsInFields(tree.root).filter(({ length }) => length >= MIN_LENGTH));

function valuesIn(text: string, tree: Tree): { isSecret: boolean }[] {
  if (holdsSecret(text, secretsOf(tree))) return [{ isSecret: true }];
  const values = enteredValues(tree);
  const spelt = values.length ? ` ${plain(text)} ` : '';
  return values.filter(({ sought }) => spelt.includes(sought));
}

export const echoesValue = (text: string, tree: Tree): boolean => valuesIn(text, tree).length > 0;

function sealText(text: string, tree: Tree): string {
  const repeated = valuesIn(text, tree);
  if (!repeated.length) return text;
  return repeated.some(({ isSecret }) => isSecret) ? HIDDEN : sealed(text);
}

/** These come from fixed vocabularies. */
const NEVER_SEALED = /^(role|tag|type|kind|place|turn|side)$/;

const mapTexts = (fingerprint: Fingerprint, map: (text: string) => string): Fingerprint =>
  JSON.parse(JSON.stringify(fingerprint), (key, value) =>
    typeof value === 'string' && !NEVER_SEALED.test(key) ? map(value) : value,
  );

export const seal = (fingerprint: Fingerprint, tree: Tree): Fingerprint =>
  mapTexts(fingerprint, (text) => sealText(text, tree));

/** Puts back each sealed text that is among those of a page. */
export function unseal(fingerprint: Fingerprint, textsOfPage: () => string[]): Fingerprint {
  let byDigest: Map<string, string> | undefined;
  return mapTexts(fingerprint, (text) => {
    if (!isSealed(text)) return text;
    byDigest ??= new Map(textsOfPage().map((each) => [sealed(each), each]));
    return byDigest.get(text) ?? text;
  });
}
