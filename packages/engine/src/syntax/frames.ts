import { goesDown, type Path, type Step } from './ast.js';

/** Cuts a path where it enters a frame, giving one path for each document. The `document` step there is optional. */
export function splitAtFrames(path: Path): Path[] {
  const entersFrame = (step: Step, index: number): boolean =>
    step.role === 'iframe' && index + 1 < path.steps.length && goesDown(path.steps[index + 1]);
  const frameStep = path.steps.findIndex(entersFrame);
  if (frameStep < 0) return [path];
  const inside = path.steps.slice(frameStep + 1);
  const document = inside[0].role === 'document' ? inside.shift() : undefined;
  return [
    { ...path, steps: path.steps.slice(0, frameStep + 1) },
    ...splitAtFrames({ kind: 'path', document: { filters: document?.filters ?? [] }, steps: inside }),
  ];
}
