/** Prints each step to standard error as it is recorded. */

import { LIMITS } from '@ariapath/engine/recorder';
import { hideSecrets } from '@ariapath/engine/secrets';
import { tell } from '../terminal.js';
import type { Script } from './script.js';

/** A line cannot be taken back, and what is typed may turn out to be a password that went into the wrong field. */
function withoutTyped(line: string, typed: string[]): string {
  const bare = line.replace(
    /(?<=\.(?:fill|type|pressSequentially|insertText|sendCharacter)\()'(?:[^'\\]|\\.)+'/g,
    "'…'",
  );
  return hideSecrets(bare, typed, () => '…');
}

const typedIn = ({ steps }: Script): string[] =>
  steps.flatMap(({ step: { action } }) => (action.kind === 'fill' ? [action.value] : []));

export class Progress {
  private readonly printed = new Map<number | undefined, string>();
  private timer?: NodeJS.Timeout;
  private last = '';

  show(script: Script): void {
    const newest = JSON.stringify(script.steps.at(-1), ['statements', 'warnings']);
    const isSkipped = script.steps.at(-1)?.step.action.kind === 'skip';
    this.print(script, isSkipped ? Infinity : script.steps.length - 1);
    if (newest === this.last) return;
    this.last = newest;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.print(script, Infinity), LIMITS.progress).unref();
  }

  finish(script: Script): void {
    clearTimeout(this.timer);
    this.print(script, Infinity);
  }

  private print(script: Script, count: number): void {
    const { steps } = script;
    const typed = typedIn(script);
    for (const [index, { step, statements, warnings }] of steps.slice(0, count).entries()) {
      const text = [...statements, ...warnings.map((warning) => `Warning: ${warning}`)].join('\n     ');
      if (this.printed.get(step.id) !== text) tell(`${String(index + 1).padStart(3)}  ${withoutTyped(text, typed)}`);
      this.printed.set(step.id, text);
    }
  }
}
