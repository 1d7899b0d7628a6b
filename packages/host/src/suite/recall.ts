/** What the memory says of a use. */
import { readFileSync } from 'node:fs';
import type { Recollection } from '@ariapath/engine/suite';
import type { Remembered } from './examination.js';
import { type Entry, entriesOf, type Memory, memoryFileOf } from './memory.js';
import type { AttemptNote } from './protocol.js';
import type { Visit } from './visit.js';

export class Recall {
  private readonly memories = new Map<string, Memory['tests']>();

  constructor(private readonly root: string) {}

  of(visit: Visit): Remembered[] {
    return entriesOf(visit).map((entry) => ({ ...entry, was: this.find(visit.attempt, entry) }));
  }

  /** A test that was renamed, or a hook that ran with another test, has the memory of its file to go by. */
  private find({ file, title }: AttemptNote, { key, ordinal }: Entry): Recollection | null | undefined {
    const tests = this.memoryOf(file);
    const own = Object.hasOwn(tests, title) ? tests[title][key] : undefined;
    const lists = own ? [own] : Object.values(tests).flatMap((test) => (test[key] ? [test[key]] : []));
    const answers = lists.map((list) => list[Math.min(ordinal, list.length - 1)]);
    const identities = answers.map((answer) =>
      [answer?.elements[0].role, answer?.elements[0].name, answer?.elements[0].item?.keys[0]].join(),
    );
    return new Set(identities).size === 1 ? answers[0] : undefined;
  }

  /** The command has checked these files. */
  private memoryOf(file: string): Memory['tests'] {
    if (!this.memories.has(file)) {
      try {
        const text = readFileSync(memoryFileOf(this.root, file) ?? '', 'utf8');
        this.memories.set(file, JSON.parse(text.trim()).tests);
      } catch {
        this.memories.set(file, {});
      }
    }
    return this.memories.get(file) as Memory['tests'];
  }
}
