import { expect, test } from '@playwright/test';
import { Observation } from '../src/observer/observer.js';

const watched = (use: object, heard: string[], name: string) =>
  new Observation(use as never, [{ expiring: async () => heard.push(name) }]);

test('a listener hears that a wait is about to run out, unless it has ended or has no limit', async () => {
  const heard: string[] = [];
  const all = [
    watched({ waits: true, timeout: 0 }, heard, 'endless'),
    watched({ waits: false, timeout: 10 }, heard, 'at once'),
    watched({ waits: true, timeout: 10 }, heard, 'ended'),
    watched({ waits: true, timeout: 40 }, heard, 'expiring'),
  ];
  await all[2].end({ kind: 'done' });
  await expect.poll(() => heard).toEqual(['expiring']);
  await Promise.all(all.map((each) => each.end({ kind: 'done' })));
});
