/** The signals that ask a program to end. */
export const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Resolves at the next of them, with its name. */
export const nextSignal = (): Promise<string> =>
  new Promise((resolve) => {
    for (const signal of SIGNALS) process.on(signal, () => resolve(signal));
  });

/** Without a listener, a signal would end the process in the middle of synchronous work. One that comes now is dropped. */
export function withoutInterrupts<Result>(work: () => Result): Result {
  const ignore = (): void => {};
  for (const signal of SIGNALS) process.on(signal, ignore);
  try {
    return work();
  } finally {
    for (const signal of SIGNALS) process.off(signal, ignore);
  }
}
