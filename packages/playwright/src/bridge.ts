/** Calls scripts in Playwright's isolated world, through a selector engine that takes a call as its selector. */
import { BRIDGE_MARK, BRIDGE_SOURCE, type BridgeMessage, type BridgeReply } from '@ariapath/engine/page';
import { keyOf, type PageCall } from '@ariapath/host';
import type { ElementHandle, Frame } from 'playwright-core';
import { quietly } from './internals/client.js';
import { MARK } from './internals/engines.js';
import { ENGINES, nestedPart } from './internals/selector-parts.js';

export const BRIDGE_NAME = 'ariapath-bridge';
export const BRIDGE_SCRIPT = `${MARK}${BRIDGE_SOURCE}`;

export type Root = Frame | ElementHandle;

/** Which elements a script gets: some handles, or the matches of a selector, or none, in the frame that a selector enters. */
export type Subject = { elements: ElementHandle[] } | { matches: string } | { inFrame: string };

const SHORT_SCRIPT = 1000;

let lastId = 0;

/** Base 64 holds no quote and no `>>`, and `atob` reads ASCII alone. */
function partFor(message: BridgeMessage): string {
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${BRIDGE_NAME}=${Buffer.from(JSON.stringify(message).replace(/[^ -~]/g, escaped)).toString('base64')}`;
}

async function send(root: Root, subject: Subject, call: BridgeMessage['call']): Promise<ElementHandle | null> {
  const id = ++lastId;
  const hold = partFor({ id });
  const run = partFor({ id, call });
  // Playwright runs `hold` on each match, and then the other side of an `or` once.
  const holdAndRun = `${hold} >> ${nestedPart(ENGINES.or, run)}`;
  if ('matches' in subject) return root.$(`${subject.matches} >> ${holdAndRun}`);
  if ('inFrame' in subject) return root.$(`${subject.inFrame} >> ${run}`);
  for (const element of subject.elements.slice(0, -1)) await element.$(hold);
  return subject.elements.at(-1)?.$(holdAndRun) ?? root.$(run);
}

/** The call's result, or with `wantsElement` a handle. It is `undefined` where the subject's frame is absent. */
export function callThroughBridge(
  root: Root,
  subject: Subject,
  { script, method, args = [] }: PageCall,
  wantsElement = false,
): Promise<unknown> {
  const call = { key: keyOf(script), method, args, wantsElement };
  const attempt = (message: BridgeMessage['call']): Promise<BridgeReply> =>
    send(root, subject, message).then(
      (element) => ({ value: wantsElement ? element : undefined }),
      (error: Error) => {
        const [, reply] = error.message.split(BRIDGE_MARK);
        if (!reply) throw error;
        return JSON.parse(decodeURIComponent(reply));
      },
    );
  return quietly(root, async () => {
    // Learning that a document lacks a script runs the selector once more, which costs more than a short script does.
    const first = await attempt(script.length < SHORT_SCRIPT ? { ...call, script } : call);
    const reply = 'needsScript' in first ? await attempt({ ...call, script }) : first;
    return 'value' in reply ? reply.value : undefined;
  });
}

/** The second is what a document says that had its engines before `register` was called. */
export const lacksBridge = (error: unknown): boolean =>
  /Unknown engine "ariapath-bridge"|'queryAll'/.test(String(error));
