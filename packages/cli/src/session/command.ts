import type { Invocation } from './arguments.js';
import type { Session } from './browser.js';

/**
 * A command checks what it can before the browser starts, and returns the work to do in it, which gives the exit code.
 * `interrupted` resolves at Ctrl-C or another signal to end, with the signal's name, and `nextInterrupt` at a later one.
 */
export type Command = (
  invocation: Invocation,
  address: string,
) => (session: Session, interrupted: Promise<string>, nextInterrupt: () => Promise<string>) => Promise<number>;
