/** Keeps what was typed into secret fields out of all that a page tells the suite commands, also on later pages. */
import { hideSecrets } from '@ariapath/engine/secrets';
import type { Visit } from './visit.js';

/** These come from fixed vocabularies, and a password may well be "password". */
const FIXED =
  /^(role|roles|tag|type|kind|place|turn|side|verdict|remedy|doubt|reason|cause|file|patch|reviewPatch|written)$/;

/** Plain data with `hide` applied to each text that a page or a user may have written. */
export function mapTexts<Data>(data: Data, hide: (text: string) => string): Data {
  if (typeof data === 'string') return hide(data) as Data;
  if (typeof data !== 'object' || !data) return data;
  if (Array.isArray(data)) return data.map((each) => mapTexts(each, hide)) as Data;
  const entries = Object.entries(data).map(([key, each]) => [key, FIXED.test(key) ? each : mapTexts(each, hide)]);
  return Object.fromEntries(entries);
}

export class Secrets {
  private readonly values = new Set<string>();

  /** Before each action, since a key may have been pressed with no locator, and after one that types. */
  async gather(visit: Visit): Promise<void> {
    const { selector, typed } = visit.use;
    const found = await visit.askInFull(selector, 'secrets', typed).catch(() => []);
    for (const value of (found ?? []).filter((each) => !this.values.has(each))) {
      this.values.add(value);
      visit.journal.write({ type: 'secret', value });
    }
  }

  hideIn<Data>(data: Data): Data {
    return this.values.size ? mapTexts(data, (text) => hideSecrets(text, this.values)) : data;
  }
}
