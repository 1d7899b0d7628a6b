import { pageScript } from '../page-script.mjs';
import { loadPlaywrightInternals } from '../playwright-internals.mjs';

const IN_PAGE = pageScript(new URL('in-page.mjs', import.meta.url));

/** A scene in a tab, with the benchmark's script in it. */
export class Stage {
  constructor(tab, scene, { limit, every, other }) {
    Object.assign(this, { tab, scene, other, choice: { withValues: scene.withValues, limit, every } });
  }

  /** Gives the indexes of the targets to use. An open state tests only what it added. */
  async load() {
    const { tab, scene } = this;
    await tab.mouse.move(0, 0);
    await scene.load(tab);
    await loadPlaywrightInternals(tab);
    if (this.other) await tab.evaluate(`${this.other};0`);
    const builds = `playwrightInternals${this.other ? ', globalThis.ariapath' : ''}`;
    this.trial = await tab.evaluateHandle(`(() => {${IN_PAGE}return new bench.Trial(${builds})})()`);
    if (scene.open) {
      await this.call('passOver', scene.withValues);
      await scene.open(tab);
    }
    return this.call('choose', this.choice);
  }

  /** Calls a method of the page's `Trial`. */
  call(method, argument) {
    return this.trial.evaluate((trial, [name, given]) => trial[name](given), [method, argument]);
  }

  async suggest(indexes) {
    return (await this.call('suggest', indexes)).filter(Boolean);
  }

  /** What became of each suggestion, as a trial of one kind of change. */
  async check(kind, suggestions) {
    const outcomes = await this.call('check', suggestions);
    return suggestions.map((suggestion, at) => ({ scene: this.scene.name, kind, suggestion, outcomes: outcomes[at] }));
  }
}
