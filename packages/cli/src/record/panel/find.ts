/** Runs the selectors that are typed into the panel. */
import type { Choice } from '@ariapath/engine/recorder';
import type { Variables } from '@ariapath/engine/syntax';
import { type Host, itineraryOf } from '@ariapath/host';
import type { Step } from '../step.js';
import type { Document, Documents } from '../watch/documents.js';
import { fromTab, type Routes } from '../watch/routes.js';

const withoutPrefix = (typed: string): string => typed.trim().replace(/^aria(path)?[=/]/, '');

async function frameAt(documents: Documents, document: Document, leg: string): Promise<Document | undefined> {
  const objectId = await document.objectFrom('nthMatch', leg, 0);
  return objectId
    ? documents.inFrame((await document.protocol.send('DOM.describeNode', { objectId })).node.frameId)
    : undefined;
}

/** The last document that the selector's legs reach, and the leg that is run in it. */
async function follow(documents: Documents, legs: string[]): Promise<[Document, string, isLast: boolean]> {
  let document = documents.main;
  if (!document) throw new Error('The tab is closed.');
  for (const leg of legs.slice(0, -1)) {
    const inner: Document | undefined = await frameAt(documents, document, leg);
    if (!inner) return [document, leg, false];
    document = inner;
  }
  return [document, legs[legs.length - 1], true];
}

/** Lights up the matches of a selector, and tells of them or explains why there is none. */
export async function find(
  host: Host,
  documents: Documents | undefined,
  typed: string,
  variables: Variables,
): Promise<string> {
  for (const document of documents?.all ?? []) document.call('mark').catch(() => {});
  const selector = withoutPrefix(typed);
  if (!selector || !documents) return '';
  try {
    const [document, leg] = await follow(documents, itineraryOf(host, selector, variables).legs);
    return await document.call('mark', leg);
  } catch (error) {
    return (error as Error).message;
  }
}

export interface Check {
  /** The step's new selector, unless it is refused. */
  target?: Choice;
  text: string;
}

const UNCHECKED = "The step's element has left the page, so this selector could not be checked.";

/** Whether a selector that the person wrote for a step selects the step's element. */
export async function checkEdit(
  host: Host,
  { documents, routes }: { documents: Documents | undefined; routes: Routes },
  { element, action }: Step,
  typed: string,
  variables: Variables,
): Promise<Check> {
  const selector = withoutPrefix(typed);
  const written: Choice = { type: 'path', selector, alternatives: [], warnings: [], warningDetails: [] };
  try {
    const { legs } = itineraryOf(host, selector, variables);
    const present = await Promise.all((documents?.all ?? []).map((each) => each.call('hasElement', element ?? '')));
    if (!documents || !present.includes(true)) return { target: written, text: UNCHECKED };
    const [document, leg, isLast] = await follow(documents, legs);
    const count = action.kind === 'assert' && action.that === 'count' ? action.count : undefined;
    const result = await document.call('checkSelector', leg, isLast ? (element as string) : '', count);
    if (typeof result === 'string') return { text: result };
    const frames = (await routes.to(documents, document)) ?? [];
    return { target: { ...fromTab(frames, result), selector }, text: '' };
  } catch (error) {
    return { text: (error as Error).message };
  }
}
