/** One recording, from the opening of its panel to its last step. */
import { setTimeout as delay } from 'node:timers/promises';
import type { Session } from '../session/browser.js';
import { Panel } from './panel/panel.js';
import { Progress } from './progress.js';
import { Recording } from './recording.js';
import { type Script, type Style, writeScript } from './script.js';
import type { Settings } from './watch/documents.js';
import { Watcher } from './watch/watcher.js';

/** How long the last step may take to arrive. A page that hangs must not keep the recording from ending. */
const PATIENCE = 3000;

const orGiveUp = (work: Promise<unknown>): Promise<unknown> =>
  Promise.race([work, delay(PATIENCE, undefined, { ref: false })]);

/** The recorder reads a page as the test's selectors will. Its variables are only those that the steps declare. */
export function engineOptionsOf(
  { host, testIdAttribute }: Session,
  variables: Style['variables'],
): Settings['options'] {
  const registered = host.registration().options;
  return { ...registered, testIdAttribute: registered.testIdAttribute ?? testIdAttribute, variables };
}

export class LiveRecording {
  private readonly recording: Recording;
  private readonly watcher: Watcher;
  private readonly panel: Panel;

  /** Without an `address`, the steps begin on the page as it is. */
  constructor(
    private readonly session: Session,
    private readonly style: Style,
    { title, address, ...settings }: Settings & { title: string; address?: string },
  ) {
    this.recording = new Recording(address);
    this.watcher = new Watcher(this.recording, settings);
    this.panel = new Panel(session, this.recording, this.watcher, { title, variables: style.variables });
  }

  async start(): Promise<void> {
    await this.panel.open();
    await this.watcher.watch(this.session);
    // `follow` reports the failure, once the page has opened.
    this.watcher.ended.catch(() => {});
  }

  script(style = this.style): Script {
    return writeScript(this.recording.steps, style, this.recording.all);
  }

  /**
   * Shows each step and passes the test to `save`, until the person finishes, the last tab closes or `interrupted`
   * resolves, whose value it gives. It rejects if `save` fails.
   */
  async follow(
    save: (script: Script) => void,
    started: () => void,
    interrupted?: Promise<string>,
  ): Promise<string | undefined> {
    const { watcher, panel } = this;
    const progress = new Progress();
    const saved = (): Script => {
      const script = this.script();
      save(script);
      return script;
    };
    panel.show(saved());
    watcher.onChange = () => {
      const script = saved();
      panel.show(script);
      progress.show(script);
    };
    started();
    const signal = await Promise.race([...(interrupted ? [interrupted] : []), watcher.ended, panel.finished]);
    await orGiveUp(watcher.drain());
    watcher.stop();
    progress.finish(saved());
    return signal ?? undefined;
  }

  /** For a page that lives on. */
  async detach(): Promise<void> {
    await orGiveUp(Promise.allSettled([this.watcher.detach(), this.panel.close()]));
  }
}
