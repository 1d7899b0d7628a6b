/** Keeps a recorder in every document of a tab, in a world that the page's scripts cannot reach. */
import { randomUUID } from 'node:crypto';
import type { Message, Recorder, RecorderSettings } from '@ariapath/engine/recorder';
import { PROBE_SOURCE, RECORDER_SOURCE } from '@ariapath/engine/recorder';
import type { Protocol } from '../../session/protocol.js';
import { frameParents, revealListeners } from './loaded-page.js';
import { type Tunnel, tunnel } from './tunnel.js';

const WORLD = 'ariapath recorder';
const BINDING = 'ariapathPost';

export type Settings = Omit<RecorderSettings, 'channel'>;

/** A frame's first, blank document hands its window on to the next, along with its recorder. */
const recorderScript = (settings: RecorderSettings): string => `((own) => {
  if (globalThis.recorded === own) return;
  if (globalThis.recorded) recorder.stop();
  globalThis.recorded = own;
  globalThis.recorder = new (${RECORDER_SOURCE}).Recorder(
    JSON.parse(${JSON.stringify(JSON.stringify(settings))}),
    (message) => recorded === own && ${BINDING}(JSON.stringify(message)),
  );
})(document)`;

/** One document, as the host reaches it. */
export class Document {
  constructor(
    readonly protocol: Protocol,
    readonly contextId: number,
    readonly frameId: string,
  ) {}

  async call<Method extends keyof Recorder>(
    method: Method,
    ...args: Parameters<Recorder[Method]>
  ): Promise<ReturnType<Recorder[Method]>> {
    return (
      await this.run(
        method,
        args.map((value) => ({ value })),
        true,
      )
    ).value;
  }

  /** The protocol's id for the object that a method gives. */
  async objectFrom(method: 'file' | 'nthMatch', ...args: [string, number]): Promise<string | undefined> {
    return (
      await this.run(
        method,
        args.map((value) => ({ value })),
        false,
      )
    ).objectId;
  }

  /** A selector for the `iframe` element of a child. */
  async pathTo({ frameId }: Document): Promise<ReturnType<Recorder['pathOf']>> {
    const { backendNodeId } = await this.protocol.send('DOM.getFrameOwner', { frameId });
    const { object } = await this.protocol.send('DOM.resolveNode', {
      backendNodeId,
      executionContextId: this.contextId,
    });
    return (await this.run('pathOf', [{ objectId: object.objectId }], true)).value;
  }

  private async run(method: string, args: object[], returnByValue: boolean) {
    const { result, exceptionDetails } = await this.protocol.send('Runtime.callFunctionOn', {
      functionDeclaration: `(...args) => recorder.${method}(...args)`,
      executionContextId: this.contextId,
      arguments: args,
      returnByValue,
    });
    if (exceptionDetails) throw new Error(exceptionDetails.exception?.description?.replace(/^\w*: |\n +at .*/g, ''));
    return result;
  }
}

export class Documents {
  private readonly byFrame = new Map<string, Document>();
  private readonly parents = new Map<string, string>();
  private readonly channel = randomUUID();

  /** A tab's main frame has the id of its target. */
  constructor(
    readonly mainId: string,
    private readonly settings: Settings,
    private readonly hear: (message: Message, from: Document) => void,
  ) {}

  get main(): Document | undefined {
    return this.byFrame.get(this.mainId);
  }

  /** The main one first. */
  get all(): Document[] {
    return [...this.byFrame.values()].sort((a, b) => Number(b === this.main) - Number(a === this.main));
  }

  isMain({ frameId }: Document): boolean {
    return frameId === this.mainId;
  }

  inFrame(frameId: string | undefined): Document | undefined {
    return this.byFrame.get(frameId ?? '');
  }

  parentOf({ frameId }: Document): Document | undefined {
    return this.inFrame(this.parents.get(frameId));
  }

  /** A frame of another site has a session of its own, and waits for this too. `isLoaded` says that scripts have run. */
  async enter(session: Tunnel, isLoaded = false): Promise<void> {
    const { byFrame, parents, channel } = this;
    const byContext = new Map<number, Document>();
    const forget = (document: Document | undefined): void => {
      if (document && byFrame.get(document.frameId) === document) byFrame.delete(document.frameId);
    };
    const forgetAll = (): void => byContext.forEach(forget);
    void session.closed.then(forgetAll);
    session.on('Runtime.executionContextsCleared', forgetAll);
    session.on('Runtime.executionContextDestroyed', ({ executionContextId }) =>
      forget(byContext.get(executionContextId)),
    );
    session.on('Runtime.executionContextCreated', ({ context: { id, name, auxData } }) => {
      if (name !== WORLD || !auxData) return;
      const document = new Document(session, id, auxData.frameId);
      byContext.set(id, document);
      byFrame.set(document.frameId, document);
    });
    session.on('Runtime.bindingCalled', ({ name, payload, executionContextId }) => {
      const document = byContext.get(executionContextId);
      if (name === BINDING && document) this.hear(JSON.parse(payload), document);
    });
    session.on('Page.frameAttached', ({ frameId, parentFrameId }) => parents.set(frameId, parentFrameId));
    session.on('Target.attachedToTarget', ({ sessionId, waitingForDebugger }) =>
      this.enter(tunnel(session, sessionId), !waitingForDebugger).catch(() => {}),
    );
    if (isLoaded) for (const [frame, parent] of await frameParents(session)) parents.set(frame, parent);
    const probe = `(${PROBE_SOURCE}).probe(${JSON.stringify(channel)})`;
    const source = recorderScript({ ...this.settings, channel });
    // A target that waits answers none of these before the last.
    await Promise.all([
      session.send('Page.enable'),
      session.send('Runtime.enable'),
      // A click in the panel must not blur a field or close a menu, as nothing does in a replay.
      session.send('Emulation.setFocusEmulationEnabled', { enabled: true }),
      session.send('Runtime.addBinding', { name: BINDING, executionContextName: WORLD }),
      session.send('Page.addScriptToEvaluateOnNewDocument', { source: probe, runImmediately: true }),
      session.send('Page.addScriptToEvaluateOnNewDocument', { source, worldName: WORLD, runImmediately: true }),
      session.send('Target.setAutoAttach', {
        autoAttach: true,
        waitForDebuggerOnStart: true,
        flatten: false,
        filter: [{ type: 'iframe' }],
      }),
      session.send('Runtime.runIfWaitingForDebugger'),
    ]);
    if (isLoaded) await revealListeners(session);
  }
}
