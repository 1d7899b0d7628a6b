/** Timing. These functions also run in pages, as source text, so they use nothing from around them. */

/**
 * Runs the contenders in turns, so that a busy machine slows them alike, with a change to the DOM before each run.
 * Gives each one's median in milliseconds, and what it found last.
 * @param {Record<string, () => unknown>} contenders
 */
export async function race(contenders, { change, rounds }) {
  const entries = Object.entries(contenders).map(([name, run]) => ({ name, run, times: [] }));
  const timeOnce = async (entry) => {
    await change();
    const start = performance.now();
    const found = entry.run();
    entry.found = found instanceof Promise ? await found : found;
    return performance.now() - start;
  };
  // The compiler optimises by work done, so each gets the same time to warm up, and not the same number of runs.
  for (const entry of entries) {
    const end = performance.now() + 500;
    while (performance.now() < end) await timeOnce(entry);
  }
  for (let round = 0; round < rounds; round++) {
    // Each goes first in its turn, since whoever follows another inherits its garbage and its warm caches.
    for (let turn = 0; turn < entries.length; turn++) {
      const entry = entries[(turn + round) % entries.length];
      entry.times.push(await timeOnce(entry));
    }
  }
  const median = (times) => times.sort((a, b) => a - b)[times.length >> 1];
  return Object.fromEntries(entries.map(({ name, times, found }) => [name, { time: median(times), found }]));
}

/** Adds or removes a paragraph, which empties the DOM's own caches and leaves style and layout out of date. */
export function changeDom(document) {
  const added = document.getElementById('added-by-benchmark');
  if (added) added.remove();
  else document.body.append(Object.assign(document.createElement('p'), { id: 'added-by-benchmark', textContent: '…' }));
}

export function areSame(lists) {
  return lists.every((list) => list.length === lists[0].length && list.every((each, at) => each === lists[0][at]));
}

/** Every element, in open shadow roots too. */
export function countElements(root) {
  const elements = [...root.querySelectorAll('*')];
  return elements.reduce((sum, { shadowRoot }) => sum + (shadowRoot ? countElements(shadowRoot) : 0), elements.length);
}
