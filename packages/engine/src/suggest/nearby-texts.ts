/** An element by the text beside it, or by the paragraph that it stands in. */
import { CELL_ROLES } from '../aria/roles.js';
import type { Piece } from '../meaning/changing.js';
import { identityOf, namedRecordOf } from '../meaning/identity.js';
import { isOfOtherRecord } from '../meaning/record-texts.js';
import { holdsRecords, isRecord, recordOf } from '../meaning/records.js';
import { PROSE_ROLES, RECORD_ROLES } from '../meaning/roles.js';
import { isChip } from '../meaning/status.js';
import { type TextKind, textKindOf } from '../meaning/text-kind.js';
import { isInValue } from '../meaning/values.js';
import { nameOf } from '../tree/name/name.js';
import { nearbyTexts, piecesIn } from '../tree/nearby.js';
import { roleOf } from '../tree/role/role.js';
import { contains } from '../tree/structure.js';
import { type Clue, FEW, weakened } from './clue.js';
import { COSTS, STEP } from './costs.js';
import { MAX_DISTANCE, type Subject } from './subject.js';

export function nearTexts({ target, boxes, ancestors, texts, isInCalendar }: Subject): Clue[] {
  // The words beside a link in a sentence are scraps such as ", and". Its paragraph is known by its opening.
  if (isInCalendar || (roleOf(target) === 'link' && ancestors.some((node) => roleOf(node) === 'paragraph'))) return [];
  // What is near a row or an item is another one.
  if (RECORD_ROLES.has(roleOf(target)) || CELL_ROLES.has(roleOf(target))) return [];
  const record = namedRecordOf(target);
  const pieceWith = (text: string): Piece | undefined => {
    for (const box of boxes.slice(0, MAX_DISTANCE)) {
      const found = piecesIn(box)?.find((piece) => piece.text === text && !contains(target, piece.holder));
      if (found) return found;
    }
    return undefined;
  };
  // Where a record has no text outside its controls, what is near one of them is near those of its neighbours too.
  const isShared = record && piecesIn(record)?.every(({ holder, control }) => control || contains(target, holder));
  const kindOf = ({ text, holder, control }: Piece): TextKind => {
    // The chip that the element is part of is its label.
    if (isChip(holder) && !isChip(holder, target)) return 'identity';
    // Beside one list stand the items of another.
    if (!contains(recordOf(holder) ?? target, target) && holdsRecords(target)) return 'value';
    const kind = textKindOf(holder, text);
    return kind === 'label' && record && control && roleOf(control) === 'link' ? 'value' : kind;
  };
  return [...new Set(nearbyTexts(target))]
    .filter((text) => !/^[,.:;)]/.test(text) && text !== nameOf(target))
    .flatMap((text) => pieceWith(text) ?? [])
    .filter(({ holder }) => !isOfOtherRecord(holder, target))
    .slice(0, 2 * FEW)
    .flatMap((piece, index) => {
      const clues = texts.clues(target, 'near', COSTS.near + (index * STEP) / 5, piece.text);
      const kind = kindOf(piece);
      const isKey = texts.isSteady(target, piece.text) && (!record || (kind === 'identity' && !isShared));
      return kind === 'value' ? weakened(clues, 'value') : clues.map((clue) => ({ ...clue, isKey, isShared }));
    });
}

export function prose({ ancestors, texts, isInCalendar }: Subject): Clue[] {
  return ancestors
    .filter((node) => PROSE_ROLES.has(roleOf(node)) && !isInCalendar)
    .slice(0, 2)
    .flatMap((node, index) => {
      const clues = texts.clues(node, 'text', COSTS.text + index * FEW * STEP).slice(0, 2);
      const isDoubtful = isRecord(node) && identityOf(node)?.certainty === 'doubtful';
      return isInValue(node) || isDoubtful ? weakened(clues, 'value') : clues;
    });
}
