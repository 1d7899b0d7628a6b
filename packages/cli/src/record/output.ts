import {
  closeSync,
  constants,
  existsSync,
  fstatSync,
  ftruncateSync,
  openSync,
  readFileSync,
  rmSync,
  writeSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { cannotWrite } from '../failure.js';

function typeIn(manifest: string): unknown {
  try {
    // `trim` takes off a byte-order mark.
    return JSON.parse(readFileSync(manifest, 'utf8').trim()).type;
  } catch {
    return undefined;
  }
}

/** Whether Node would run the file as CommonJS, where `import` is an error. */
export function isCommonJs(file: string): boolean {
  if (!/\.[jt]sx?$/.test(file)) return /\.c[jt]s$/.test(file);
  for (let folder = dirname(resolve(file)); ; folder = dirname(folder)) {
    const manifest = join(folder, 'package.json');
    if (existsSync(manifest)) return typeIn(manifest) !== 'module';
    if (folder === dirname(folder)) return true;
  }
}

/** Fails now for a file that `Output` would refuse only after the project has started. */
export function checkOutput(path: string, mayOverwrite: boolean): void {
  try {
    const isNew = !existsSync(path);
    closeSync(openSync(path, flagsFor(mayOverwrite)));
    if (isNew) rmSync(path);
  } catch (error) {
    throw cannotWrite(path, error);
  }
}

const flagsFor = (mayOverwrite: boolean): number | string =>
  mayOverwrite ? constants.O_WRONLY | constants.O_CREAT : 'wx';

/** The test's file. It is claimed at once, but what it held stays until there is something to write. */
export class Output {
  private readonly descriptor: number;
  private written = '';

  constructor(
    private readonly path: string,
    mayOverwrite: boolean,
  ) {
    const isNew = !existsSync(path);
    this.descriptor = this.attempt(() => openSync(path, flagsFor(mayOverwrite)));
    process.once('exit', () => {
      const isUnused = isNew && fstatSync(this.descriptor).size === 0;
      closeSync(this.descriptor);
      if (isUnused) rmSync(path, { force: true });
    });
  }

  write(code: string): void {
    if (code === this.written) return;
    const bytes = Buffer.from(code);
    this.attempt(() => {
      for (let at = 0; at < bytes.length; ) at += writeSync(this.descriptor, bytes, at, bytes.length - at, at);
      ftruncateSync(this.descriptor, bytes.length);
    });
    this.written = code;
  }

  private attempt<Result>(use: () => Result): Result {
    try {
      return use();
    } catch (error) {
      throw cannotWrite(this.path, error);
    }
  }
}
