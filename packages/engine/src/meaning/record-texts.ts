/** What a record says, text by text, beside what its peers say in the same place. */
import { CONTROL_ROLES } from '../aria/roles.js';
import { normalize } from '../syntax/text.js';
import { isElement, isText, textContent } from '../tree/dom.js';
import { flatChildNodes } from '../tree/flat-tree.js';
import { memo } from '../tree/memo.js';
import { nameOf } from '../tree/name/name.js';
import { ownConcealment } from '../tree/rendering.js';
import { roleOf } from '../tree/role/role.js';
import { contains } from '../tree/structure.js';
import { showsOwnText } from '../tree/text.js';
import type { TreeNode } from '../tree/tree.js';
import { allUnder } from './descendants.js';
import { holdsValue } from './fields.js';
import { findRecord, peersOfRecord } from './records.js';
import { RECORD_ROLES } from './roles.js';
import { markOf } from './shape.js';

/** A record is known by its first texts. */
const MAX_TEXTS = 24;
const MAX_ELEMENTS = 150;
/** This many peers on each side are compared. */
const REACH = 4;

export interface RecordText {
  text: string;
  holder: TreeNode;
  /** The control that it is part of. */
  control: TreeNode | null;
  /** Where it stands in the template. The same text of each peer has the same slot. */
  slot: string;
}

/** In reading order, without what was typed or chosen, and without the lists that a record holds. */
export const textsOfRecord = memo((record): RecordText[] => {
  const texts: RecordText[] = [];
  let left = MAX_ELEMENTS;
  const visit = (holder: TreeNode, path: string, outer: TreeNode | null): void => {
    const control = outer ?? (holder !== record && CONTROL_ROLES.has(roleOf(holder)) ? holder : null);
    let run = '';
    const endRun = (): void => {
      const text = normalize(run);
      const turn = texts.filter(({ slot }) => slot.startsWith(`${path}#`)).length;
      if (/[\p{L}\p{N}]/u.test(text) && showsOwnText(holder))
        texts.push({ text, holder, control, slot: `${path}#${turn}` });
      run = '';
    };
    for (const child of flatChildNodes(holder)) {
      if (isText(child)) run += textContent(child);
      if (!isElement(child)) continue;
      endRun();
      if (texts.length >= MAX_TEXTS || --left < 0) return;
      const node = record.tree.node(child);
      const isApart = node.tag === 'svg:svg' || holdsValue(node) || RECORD_ROLES.has(roleOf(node));
      if (!isApart && !ownConcealment(node)) visit(node, `${path}/${markOf(node)}`, control);
    }
    endRun();
  };
  visit(record, '', null);
  return texts;
});

/** The record and the peers nearest to it. */
export function nearPeersOf(record: TreeNode): TreeNode[] {
  const peers = peersOfRecord(record);
  const start = Math.max(Math.min(peers.indexOf(record) - REACH, peers.length - 2 * REACH - 1), 0);
  return peers.slice(start, start + 2 * REACH + 1);
}

/** What the record and each of its peers say in a slot, where they have it. */
export const textsInSlot = (record: TreeNode, slot: string): string[] =>
  nearPeersOf(record).flatMap((peer) => textsOfRecord(peer).find((each) => each.slot === slot)?.text ?? []);

const controlNamesIn = memo((record): string[] =>
  allUnder(record, (node) => CONTROL_ROLES.has(roleOf(node))).map((node) => `${markOf(node)} ${nameOf(node)}`),
);

/** Records of data repeat a word or a control of their template. Sections that only look alike repeat nothing. */
export const repeatsTemplate = memo((record): boolean => {
  const others = nearPeersOf(record).filter((peer) => peer !== record);
  const isInMost = (has: (peer: TreeNode) => boolean): boolean => 2 * others.filter(has).length > others.length;
  const says = (peer: TreeNode, { slot, text }: RecordText): boolean =>
    textsOfRecord(peer).some((each) => each.slot === slot && each.text === text);
  return (
    textsOfRecord(record).some((each) => isInMost((peer) => says(peer, each))) ||
    controlNamesIn(record).some((name) => isInMost((peer) => controlNamesIn(peer).includes(name)))
  );
});

/** Whether `node` stands in a record of a list that `subject` is outside of. It then says nothing about `subject`. */
export const isOfOtherRecord = (node: TreeNode, subject: TreeNode): boolean =>
  findRecord(node, (record) => record !== node && !contains(record, subject) && repeatsTemplate(record)) !== undefined;
