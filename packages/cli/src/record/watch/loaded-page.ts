/** Catches up with a page that had loaded before the recorder came. */
import type { Protocol } from '../../session/protocol.js';

interface FrameTree {
  frame: { id: string; parentId?: string };
  childFrames?: FrameTree[];
}

/** Each frame's id with that of its parent. */
export async function frameParents(session: Protocol): Promise<[string, string][]> {
  const pairs = ({ frame: { id, parentId }, childFrames = [] }: FrameTree): [string, string][] => [
    ...(parentId ? [[id, parentId] as [string, string]] : []),
    ...childFrames.flatMap(pairs),
  ];
  return pairs((await session.send('Page.getFrameTree')).frameTree);
}

const INPUT_EVENT = /^(key|mouse|pointer|touch|(dbl)?click|contextmenu|wheel|paste|change|(before)?input)/;

/** The probe notes each call of `addEventListener`, and a call with no listener does nothing else. */
const REPEAT = 'function (types) { for (const type of types) this.addEventListener(type, null) }';

/** Tells the probe of the listeners that the page added before it came. */
export async function revealListeners(session: Protocol): Promise<void> {
  const repeat = (objectId: string | undefined, types: string[]): Promise<unknown> =>
    session.send('Runtime.callFunctionOn', { objectId, functionDeclaration: REPEAT, arguments: [{ value: types }] });
  const reveal = async (expression: 'window' | 'document'): Promise<unknown> => {
    const objectId = (await session.send('Runtime.evaluate', { expression })).result.objectId as string;
    const depth = expression === 'document' ? { depth: -1, pierce: true } : {};
    const { listeners } = await session.send('DOMDebugger.getEventListeners', { objectId, ...depth });
    const byNode = new Map<number | undefined, string[]>();
    for (const { backendNodeId, type } of listeners)
      if (INPUT_EVENT.test(type)) byNode.set(backendNodeId, [...(byNode.get(backendNodeId) ?? []), type]);
    return Promise.allSettled(
      [...byNode].map(async ([backendNodeId, types]) =>
        repeat(
          backendNodeId ? (await session.send('DOM.resolveNode', { backendNodeId })).object.objectId : objectId,
          types,
        ),
      ),
    );
  };
  // The page may be navigating.
  await Promise.allSettled([reveal('window'), reveal('document')]);
}
