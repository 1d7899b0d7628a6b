/** Makes clues of a page's texts, under the options of one call. */

import { isNamedWithIcons, isNamedWithMarks, steadyName, steadyText } from '../meaning/changing.js';
import { readingOf } from '../meaning/reading.js';
import { CHOICE_ROLES } from '../meaning/roles.js';
import { compileIgnored, mask } from '../meaning/text/mask.js';
import { toggleIn } from '../meaning/text/toggles.js';
import { toggleOf } from '../meaning/toggling.js';
import { roleOf } from '../tree/role/role.js';
import { contains } from '../tree/structure.js';
import { visibleText } from '../tree/text.js';
import type { TreeNode } from '../tree/tree.js';
import { type Clue, textOf } from './clue.js';
import { COSTS } from './costs.js';
import type { SuggestOptions } from './options.js';
import { type Phrase, wordings } from './wording.js';

const attributeForName = (node: TreeNode): string =>
  isNamedWithIcons(node) ? 'text' : isNamedWithMarks(node) ? 'labeltext' : 'name';

export class TextClues {
  private readonly ignored: RegExp[];
  /** The texts that no clue may hold. */
  private readonly withheld: string[];

  constructor(
    private readonly target: TreeNode,
    private readonly options: SuggestOptions,
  ) {
    const own =
      options.ownText === false ? [visibleText(target), textOf(target, 'value'), textOf(target, 'valuetext')] : [];
    this.withheld = own.filter(Boolean);
    this.ignored = compileIgnored([...(options.ignore ?? []), ...this.withheld]);
  }

  /** The clues that ask for one text of a node, best first. */
  clues(node: TreeNode, asked: string, cost: number, given?: string): Clue[] {
    const attribute = asked === 'name' ? attributeForName(node) : asked;
    const text = given ?? textOf(node, attribute);
    if (!text || this.isOwn(node, attribute, text)) return [];
    const reading = readingOf(node, this.ignored);
    const phrase: Phrase = { attribute, text };
    if (attribute === 'name' || attribute === 'labeltext') phrase.steady = steadyName(node, text, reading);
    if (attribute === 'text') phrase.steady = steadyText(node, text, reading);
    if (asked === 'name') phrase.toggleIn = (name) => toggleOf(node, name);
    // The header of a column of checkboxes is named by the one that selects them all.
    if (asked === 'column' && !visibleText(node)) phrase.toggleIn = (name) => toggleIn(name, 'checkbox');
    const isChoice = asked === 'name' && CHOICE_ROLES.has(roleOf(node)) && !this.ignores(text);
    const forms = wordings(phrase, reading, this.options.variables ?? {});
    return (this.holdsWithheld(text) ? forms.slice(0, -1) : forms).map(({ filter, form }): Clue => {
      const clue = { node, filters: [filter], cost: cost + COSTS.form[form], topic: `${attribute} ${text}`, text };
      if (isChoice && (form === 'volatile' || form === 'doubtful')) return { ...clue, cost: cost + COSTS.choice };
      return form === 'volatile' || form === 'state' ? { ...clue, weakness: form } : clue;
    });
  }

  /** Whether nothing in the text is known to change. */
  isSteady(node: TreeNode, text: string): boolean {
    return mask(text, readingOf(node, this.ignored), false) === text;
  }

  ignores(text: string): boolean {
    return this.ignored.some((pattern) => text.match(pattern)?.some(Boolean));
  }

  private holdsWithheld(text: string): boolean {
    return compileIgnored(this.withheld).some((pattern) => pattern.test(text));
  }

  /** Whether the text is made of the target's own, in whole or in part. */
  private isOwn(node: TreeNode, attribute: string, text: string): boolean {
    if (!this.withheld.length) return false;
    if (attribute === 'text' && contains(node, this.target)) return true;
    const isInside = /^(name|text)$/.test(attribute) && contains(this.target, node);
    return isInside && this.withheld.some((own) => own.toLowerCase().includes(text.toLowerCase()));
  }
}
