/** The engine's tree beside Chromium's, node by node. */
import { normalize } from '../../dist/esm/engine/src/syntax/text.js';
import { readChromiumTree } from './chromium-tree.mjs';
import { withProbe } from './probe.mjs';

const exactly = (ours, theirs) => ours === theirs;
const falseIfAbsent = (ours, theirs) => (ours || false) === (theirs || false);
const whereReported = (ours, theirs) => theirs === undefined || ours === theirs;

/** When a state agrees. The protocol reports some states for a few roles only, whatever the tree holds. */
const STATES = {
  checked: exactly,
  pressed: exactly,
  expanded: exactly,
  level: exactly,
  selected: falseIfAbsent,
  disabled: falseIfAbsent,
  invalid: falseIfAbsent,
  busy: (ours, theirs) => ours === Boolean(theirs),
  // The document has focus in Chromium's tree whenever its window does.
  focused: (ours, theirs, role) => role === 'document' || falseIfAbsent(ours, theirs),
  required: whereReported,
  readonly: whereReported,
  modal: whereReported,
  multiline: whereReported,
  multiselectable: whereReported,
};

async function readOurTree({ readList }) {
  const [json, ...elements] = await readList('readTree', Object.keys(STATES));
  const ids = elements.map(({ backendNodeId }) => backendNodeId);
  return new Map(JSON.parse(json).map((facts, index) => [ids[index], { ...facts, parent: ids[facts.parent] }]));
}

/** The first departure: a `tbody` is a level even where Chromium drops it. */
function dropPlainBodies(ours, theirs) {
  const isPlain = ([id, { tag, role }]) => tag === 'tbody' && role === 'rowgroup' && !theirs.has(id);
  const plain = new Map([...ours].filter(isPlain));
  for (const node of ours.values()) node.parent = plain.get(node.parent)?.parent ?? node.parent;
  for (const id of plain.keys()) ours.delete(id);
  return plain.size;
}

/** The second departure: a row is named by its content even where Chromium gives it no name. */
const hasAddedRowName = (ours, theirs) =>
  ours?.role === 'row' && ours.nameSource === 'content' && ours.names[0] !== '' && theirs?.name === '';

function* differencesOf(ours, theirs, elements) {
  if (!ours) return yield { kind: `presence: only Chromium has the ${theirs.role}` };
  if (!theirs) return yield { kind: `presence: only ariapath has the ${ours.role}` };
  const { role } = theirs;
  if (ours.role !== role) yield { kind: `role: ${ours.role} for Chromium's ${role}` };
  if (!ours.names.includes(normalize(theirs.name)) && !hasAddedRowName(ours, theirs)) {
    yield { kind: `name: ${role}`, values: [ours.names[0], theirs.name] };
  }
  if (!ours.descriptions.includes(normalize(theirs.description))) {
    yield { kind: `description: ${role}`, values: [ours.descriptions[0], theirs.description] };
  }
  if (ours.parent !== theirs.parent) {
    yield { kind: `parent: ${role}`, values: [elements.get(ours.parent), elements.get(theirs.parent)] };
  }
  for (const [state, agrees] of Object.entries(STATES)) {
    const values = [ours.states[state], theirs.states[state]];
    if (!agrees(...values, role)) yield { kind: `state: ${state} of ${role}`, values };
  }
}

/**
 * Counts each element that is a node of either tree. It agrees if nothing about it differs.
 * @param {import('playwright-core').Page} page
 * @returns {Promise<import('./report.mjs').Result>}
 */
export function compareTrees(page) {
  return withProbe(page, async (probe) => {
    const { nodes: theirs, elements } = await readChromiumTree(probe.session);
    const ours = await readOurTree(probe);
    const leftOut = { 'plain tbody elements': dropPlainBodies(ours, theirs), 'names of rows': 0 };
    const ids = new Set([...theirs.keys(), ...ours.keys()]);
    const differences = [];
    let agreed = 0;
    for (const id of ids) {
      const found = [...differencesOf(ours.get(id), theirs.get(id), elements)];
      differences.push(...found.map((difference) => ({ ...difference, subject: elements.get(id) ?? '' })));
      if (!found.length) agreed++;
      if (hasAddedRowName(ours.get(id), theirs.get(id))) leftOut['names of rows']++;
    }
    return { total: ids.size, agreed, leftOut, differences };
  });
}
