import { quoted, SelectorError } from '@ariapath/engine/syntax';

export const EXIT = { done: 0, nothing: 1, suite: 1, usage: 2, page: 3, browser: 4, interrupted: 130 } as const;

/** An error whose message is one line for the user. */
export class Failure extends Error {
  constructor(
    readonly kind: keyof typeof EXIT,
    message: string,
  ) {
    super(message);
  }
}

/** The hosts start a message with the method's name, and follow it with a log. */
export const firstLine = (error: unknown): string =>
  (error instanceof Error ? error.message : String(error)).split('\n')[0].replace(/^\w+\.\w+: /, '');

const DISK_CAUSES: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EROFS: 'the disk is read-only',
};

const CAUSES: Record<string, string> = {
  ...DISK_CAUSES,
  EEXIST: 'it exists. Name another file, or add --force',
  ENOENT: 'its folder does not exist',
  ENOTDIR: 'a part of its path is a file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EBUSY: 'another program holds it',
};

export function causeOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}

export const cannotWrite = (path: string, error: unknown, kind: Failure['kind'] = 'usage'): Failure =>
  new Failure(kind, `Cannot write ${quoted(path, 300)}: ${causeOf(error)}.`);

/** `diskKind` is the kind for a full or read-only disk, wherever a write met it. */
export function toFailure(error: unknown, diskKind: Failure['kind'] = 'usage'): Failure {
  if (error instanceof Failure) return error;
  const { code = '', path } = Object(error) as NodeJS.ErrnoException;
  if (Object.hasOwn(DISK_CAUSES, code))
    return path ? cannotWrite(path, error, diskKind) : new Failure(diskKind, `Cannot write a file: ${causeOf(error)}.`);
  return error instanceof SelectorError ? new Failure('usage', error.message) : new Failure('page', firstLine(error));
}
