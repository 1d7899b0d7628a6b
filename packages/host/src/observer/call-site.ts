import { dirname, type PlatformPath, sep } from 'node:path';
import { nativePath } from '../native-path.js';

/** Lines and columns count from 1, after the source maps that the test runner applies. */
export interface CallSite {
  file: string;
  line: number;
  column: number;
}

const DEPTH = 50;
const FRAME = /^\s+at (?:async )?(?:.*? \()?(.+?):(\d+):(\d+)\)?$/;

export function sitesIn(stack = '', platform?: PlatformPath): CallSite[] {
  return stack.split('\n').flatMap((text) => {
    const [, place, line, column] = FRAME.exec(text) ?? [];
    if (!place || place.startsWith('node:') || place.includes('<anonymous>')) return [];
    return { file: nativePath(place, platform), line: Number(line), column: Number(column) };
  });
}

/** Notes the stack now, and gives a function for the user's frames in it. Reading a stack costs more than noting it. */
export function noteStack(): () => CallSite[] {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = DEPTH;
  const error = new Error();
  Error.stackTraceLimit = limit;
  let sites: CallSite[] | undefined;
  return () => {
    if (sites) return sites;
    const all = sitesIn(error.stack);
    // The first frame is this file, host/src/observer/call-site, in the folder that holds all our packages.
    const ours = dirname(dirname(dirname(dirname(all[0]?.file ?? '')))) + sep;
    sites = all.filter(({ file }) => !file.startsWith(ours) && !/[\\/]node_modules[\\/]/.test(file));
    return sites;
  };
}
