/** What the markup shows to be state or data in an element's name, which no reading of the words could tell. */
import { CONTROL_ROLES } from '../aria/roles.js';
import { escaped, normalize } from '../syntax/text.js';
import { isBlank, textContent } from '../tree/dom.js';
import { flatChildren, flatParent } from '../tree/flat-tree.js';
import { isHidden } from '../tree/hidden.js';
import { labelTexts } from '../tree/name/label-text.js';
import { labelsOf } from '../tree/name/labels.js';
import { nameOf, naming } from '../tree/name/name.js';
import { piecesIn } from '../tree/nearby.js';
import { referencesOf } from '../tree/references.js';
import { concealment } from '../tree/rendering.js';
import { roleOf } from '../tree/role/role.js';
import { visibleText } from '../tree/text.js';
import type { TreeNode } from '../tree/tree.js';
import { allUnder, someUnder } from './descendants.js';
import { isProgress } from './progress.js';
import { masked } from './reading.js';
import { ICON_ROLES, POPUP_ITEM_ROLES } from './roles.js';
import { withoutSortState } from './sorting.js';
import { isChip, isStatusWord, isTime } from './status.js';
import { mask, type Reading } from './text/mask.js';
import { asWholeWords, GAP, hasWord, OPTIONAL_GAP } from './text/pattern.js';
import { withoutToldStates } from './text/toggles.js';

export type Piece = NonNullable<ReturnType<typeof piecesIn>>[number];

/** Among this many pieces, a word such as "Open" is a record's status, and no verb. */
const PIECES_OF_A_RECORD = 3;

export const isButton = (node: TreeNode): boolean => roleOf(node) === 'button';

/** A drop-down that is labelled by a caption and by itself ends its name with the current choice. */
function withoutChoice(control: TreeNode, name: string): string | undefined {
  const opensList = roleOf(control) === 'combobox' || control.has('aria-haspopup');
  const choice = opensList && control.has('aria-labelledby') ? visibleText(control) : '';
  if (!choice || choice === name) return undefined;
  if (name.endsWith(choice)) return name.slice(0, -choice.length) + GAP;
  return name.startsWith(choice) ? GAP + name.slice(choice.length) : undefined;
}

/** A button that opens a list, and is named by what was chosen there. A menu counts if it offers that very text. */
export function isNamedByChoice(control: TreeNode): boolean {
  if (!control.has('aria-haspopup') || naming(control).source !== 'content') return false;
  const offersName = (item: TreeNode): boolean =>
    POPUP_ITEM_ROLES.has(roleOf(item)) && normalize(textContent(item.element)) === nameOf(control);
  return (
    control.attribute('aria-haspopup') === 'listbox' ||
    (isButton(control) && referencesOf(control, 'aria-controls').some((popup) => someUnder(popup, offersName)))
  );
}

/** A number in an element of its own, beside text or an icon, is a badge. A page number stands alone. */
function isBadge({ text, holder }: Piece, control: TreeNode, pieces: Piece[]): boolean {
  if (!/^\p{Nd}+[k+]?$/u.test(text) || holder === control || !CONTROL_ROLES.has(roleOf(control))) return false;
  return pieces.length > 1 || isChip(holder) || (roleOf(control) !== 'option' && hasIconBeside(holder));
}

const hasIconBeside = (holder: TreeNode): boolean => flatChildren(flatParent(holder) as TreeNode).length > 1;

/** A drawing or a glyph with a name, such as "caret-down" or a spinner, or a button that is one. */
const isIcon = (node: TreeNode): boolean =>
  ICON_ROLES.has(roleOf(node)) && !/^(img|input)$/.test(node.tag) && isBlank(textContent(node.element));

const showsOnHover = (node: TreeNode): boolean => isButton(node) && concealment(node) !== null && !isIcon(node);

/** The elements whose content makes up the name. */
function sourcesOf(node: TreeNode): readonly TreeNode[] {
  const { source } = naming(node);
  if (source === 'reference') return referencesOf(node, 'aria-labelledby');
  return source === 'label' ? labelsOf(node) : source === 'content' ? [node] : [];
}

/** Inline pieces run together, so a part that is no whole word is still taken at either end. */
function without(text: string, part: string): string {
  const source = escaped(part);
  const atEnd = text.replace(new RegExp(`(?<!\\p{Nd})${source}$|^${source}(?!\\p{Nd})`, 'u'), OPTIONAL_GAP);
  return atEnd === text ? text.replace(new RegExp(asWholeWords(source), 'u'), OPTIONAL_GAP) : atEnd;
}

/** The text with a gap for each piece that is a badge, a status or a line of data beside the real title. */
export function steadyText(
  node: TreeNode,
  text: string,
  reading: Reading,
  sources: readonly TreeNode[] = [node],
): string {
  const pieces = sources.flatMap((each) => piecesIn(each) ?? []);
  const isData = (piece: Piece): boolean =>
    isChip(piece.holder, node) ||
    isTime(piece.holder) ||
    isProgress(piece.text) ||
    (pieces.length >= PIECES_OF_A_RECORD && isStatusWord(piece.text)) ||
    mask(piece.text, reading, false) !== piece.text;
  const hasTitle = pieces.length > 1 && pieces.some((piece) => /\p{L}{3}/u.test(piece.text) && !isData(piece));
  const changing = pieces.filter((piece) => isBadge(piece, node, pieces) || (hasTitle && isData(piece)));
  const steady = changing.map((piece) => piece.text).reduce(without, withoutSortState(node, text));
  return hasWord(steady) && sources.some((each) => someUnder(each, showsOnHover)) ? steady + OPTIONAL_GAP : steady;
}

/** The same for a name, which also loses a drop-down's choice and the icons beside its words. */
export function steadyName(node: TreeNode, name: string, reading: Reading): string {
  const sources = sourcesOf(node);
  const worded = sources.filter((each) => hasWord(visibleText(each)));
  const icons = worded
    .flatMap((each) => allUnder(each, isIcon))
    .map(nameOf)
    .filter(Boolean);
  return (
    withoutChoice(node, name) ??
    steadyText(node, icons.reduce(without, isButton(node) ? withoutToldStates(name) : name), reading, sources)
  );
}

/**
 * Whether an icon adds to the name, as a column's menu button does while it shows. The text is steadier then, but for a
 * tree item's, which takes in its children.
 */
export function isNamedWithIcons(node: TreeNode): boolean {
  if (naming(node).source !== 'content' || roleOf(node) === 'treeitem' || !visibleText(node)) return false;
  return someUnder(node, (inner) => isIcon(inner) && (isButton(inner) || (!isHidden(inner) && nameOf(inner) !== '')));
}

/**
 * Whether styles add a star or a colon to a field's label. The star follows the form's state and the colon its layout, so
 * the label's own text is steadier. Any other sign may be a unit, which says what field it is.
 */
export function isNamedWithMarks(node: TreeNode): boolean {
  if (!CONTROL_ROLES.has(roleOf(node)) || !/^(label|reference)$/.test(naming(node).source)) return false;
  const [name, label] = [nameOf(node), normalize(labelTexts(node)[0] ?? '')];
  return hasWord(label) && name !== label && /^[*: ]+$/.test(name.replace(label, '').normalize('NFKC'));
}

/** Whether the name is a tooltip that shows only on hover, or one that adds data to a text that the element shows. */
export function isNamedInPassing(node: TreeNode): boolean {
  const { source } = naming(node);
  if (source === 'hint') return true;
  return source === 'title' && hasWord(visibleText(node)) && masked(node.tree, nameOf(node)) !== nameOf(node);
}
