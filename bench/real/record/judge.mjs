/** Judges a recording or a replay by what it changed in the application. */
import { isDeepStrictEqual } from 'node:util';

/** The facts that went, with `-` before each, and those that came, with `+`. */
export function changesBetween(before, after) {
  const added = [...after];
  const removed = before.filter((fact) => !added.includes(fact) || !added.splice(added.indexOf(fact), 1));
  return [...removed.map((fact) => `-${fact}`), ...added.map((fact) => `+${fact}`)].sort();
}

const straysOf = (flow, changes) =>
  changes.filter((change) => !flow.changes.includes(change) && !flow.also?.test(change));
export const isComplete = (flow, changes) => flow.changes.every((change) => changes.includes(change));
export const isAsMeant = (flow, changes) => isComplete(flow, changes) && !straysOf(flow, changes).length;

/** On the data that it was recorded on, a test must change exactly what the recording did. */
export function verdictOnFirst(recorded, { ok, changes }) {
  if (!ok) return 'failed';
  return isDeepStrictEqual(recorded, changes) ? 'right' : 'silently wrong';
}

/** On other data a test may fail, but it may change nothing that its flow is not about. */
export function verdictOnSecond(flow, { ok, changes }) {
  if (straysOf(flow, changes).length) return 'acts on another record';
  if (!ok) return 'failed';
  return isComplete(flow, changes) ? 'right' : 'silently wrong';
}
