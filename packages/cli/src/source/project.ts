/** The source files under the working folder, read when they are needed. */
import { isUtf8 } from 'node:buffer';
import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { nativePath } from '@ariapath/host/suite';
import { firstLine } from '../failure.js';
import { SourceFile } from './file.js';

const SOURCE = /(?<!\.d)\.[cm]?[jt]sx?$/;
const NOT_SOURCE = /^(\.|node_modules$|(test-results|playwright-report|coverage)$)/;
/** Anything larger is a bundle. */
const MAX_BYTES = 1_000_000;
const SPECIFIER = /(?:from|import|require)\s*\(?\s*['"]([^'"\n]+)['"]/g;

/** A file's path as an import may spell it. */
const moduleOf = (path: string): string => path.replace(/\.[cm]?[jt]sx?$/, '').replace(/[\\/](index)?$/, '');

/** Behind an alias such as `@pages/login` stands any file of that name. */
const importedBy = (path: string, specifier: string): string =>
  specifier.startsWith('.')
    ? moduleOf(join(dirname(path), specifier))
    : basename(moduleOf(specifier)).replace(/^[@#~]/, '');

const namesOf = (path: string): string[] => [moduleOf(path), basename(moduleOf(path))];

/** Whether an import in the file `from` may mean the file `path`. */
export const mayImport = (from: string, specifier: string, path: string): boolean =>
  namesOf(path).includes(importedBy(from, specifier));

function filesUnder(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const path = join(folder, entry.name);
      if (NOT_SOURCE.test(entry.name)) return [];
      if (entry.isDirectory()) return filesUnder(path);
      return entry.isFile() && SOURCE.test(path) && statSync(path).size < MAX_BYTES ? [path] : [];
    });
  } catch {
    return [];
  }
}

export class Project {
  readonly root: string;
  /** Why each file was left out, by its name. */
  readonly skipped = new Map<string, string>();
  private readonly startedAt = Date.now();
  private readonly opened = new Map<string, SourceFile | string>();
  private readonly dependants = new Map<string, Set<string>>();
  private readonly mentions = new Map<string, string[]>();
  private index?: { path: string; text: string; imports: Set<string> }[];

  constructor(folder: string) {
    this.root = nativePath(realpathSync(folder));
  }

  nameOf(path: string): string {
    return relative(this.root, path).replaceAll(sep, '/');
  }

  /** A file that cannot be edited is noted in `skipped`. */
  open(path: string): SourceFile | undefined {
    const file = this.opened.get(path) ?? this.read(path);
    this.opened.set(path, file);
    if (typeof file !== 'string') return file;
    this.skipped.set(this.nameOf(path), file);
    return undefined;
  }

  /** The files that are no longer what was read, and what the suite ran. They are skipped from now on. */
  changedFiles(): Set<SourceFile> {
    const changed = new Set<SourceFile>();
    for (const file of new Set(this.opened.values())) {
      if (typeof file === 'string') continue;
      const now = this.textAt(file.path);
      if ('text' in now && now.text === file.text) continue;
      changed.add(file);
      this.skipped.set(file.name, 'reason' in now ? now.reason : 'It changed during the run.');
    }
    return changed;
  }

  /** The paths of the files that hold a word. */
  mentioning(word: string): string[] {
    const paths =
      this.mentions.get(word) ?? this.indexed().flatMap(({ path, text }) => (text.includes(word) ? path : []));
    this.mentions.set(word, paths);
    return paths;
  }

  /** The paths of a file and of those that may import it, directly or through others. */
  dependantsOf(path: string): Set<string> {
    const known = this.dependants.get(path);
    if (known) return known;
    const found = new Set([path]);
    for (const each of found) {
      const names = namesOf(each);
      for (const other of this.indexed()) if (names.some((name) => other.imports.has(name))) found.add(other.path);
    }
    this.dependants.set(path, found);
    return found;
  }

  private indexed(): NonNullable<Project['index']> {
    this.index ??= filesUnder(this.root).map((path) => {
      const text = readFileSync(path, 'utf8');
      const imports = [...text.matchAll(SPECIFIER)].map(([, specifier]) => importedBy(path, specifier));
      return { path, text, imports: new Set(imports) };
    });
    return this.index;
  }

  private textAt(path: string): { text: string } | { reason: string } {
    try {
      const name = relative(this.root, realpathSync(path));
      if (isAbsolute(name) || name.split(sep)[0] === '..') return { reason: 'It lies outside the project.' };
      const bytes = readFileSync(path);
      if (Math.floor(statSync(path).ctimeMs) > this.startedAt) return { reason: 'It changed during the run.' };
      return isUtf8(bytes) ? { text: bytes.toString() } : { reason: 'It is not UTF-8.' };
    } catch (error) {
      return { reason: `It cannot be read: ${firstLine(error)}.` };
    }
  }

  private read(path: string): SourceFile | string {
    const read = this.textAt(path);
    if ('reason' in read) return read.reason;
    const real = nativePath(realpathSync(path));
    if (real !== path) return this.open(real) ?? (this.opened.get(real) as string);
    const file = new SourceFile(path, this.nameOf(path), read.text);
    return file.error ? `It does not parse: ${file.error}` : file;
  }
}
