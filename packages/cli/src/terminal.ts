import { printable } from '@ariapath/engine/syntax';

/** Page text must not move the cursor or retitle the window. The escapes are JSON's too, so JSON keeps its meaning. */
const lines = (text: string): string => `${text.split('\n').map(printable).join('\n')}\n`;

export type Stream = 'stdout' | 'stderr';

let write = (stream: Stream, text: string): void => void process[stream].write(lines(text));

/** For a command that runs in a worker of Playwright's, whose own streams are the reporter's. */
export function redirect(sink: typeof write): void {
  write = sink;
}

/** Results go to standard output. */
export const print = (text: string): void => write('stdout', text);

export const printJson = (value: unknown): void => print(JSON.stringify(value, null, 2));

/** Everything else goes to standard error. */
export const tell = (text: string): void => write('stderr', text);
