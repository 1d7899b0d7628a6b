/** The file that a call of `record` stands in. */
import { isUtf8 } from 'node:buffer';
import { readFileSync, realpathSync } from 'node:fs';
import { relative } from 'node:path';
import type { CallSite } from '@ariapath/host';
import { causeOf } from '../../failure.js';
import { SourceFile } from '../../source/file.js';
import { writeAll } from '../../write-all.js';
import type { Script } from '../script.js';
import { callAt, namesIn } from './call.js';
import { type Replacement, withSteps } from './with-steps.js';

type Steps = Pick<Script, 'body' | 'imports'>;

export interface Destination {
  file?: string;
  /** The expression for the page, and the names that the steps must not declare. */
  page?: string;
  taken?: string[];
  /** Why the file cannot take the steps, if that is known beforehand. */
  obstacle?: string;
  /** Gives a sentence on why the file was left alone, or nothing if it has the steps. */
  replace(steps: Steps): string | undefined;
}

/** The process still runs the file's first text, so later calls are found in that, and all replacements made again. */
class TestFile {
  readonly source: SourceFile;
  readonly replacements: Replacement[] = [];
  /** What the disk should hold. */
  private text: string;

  constructor(path: string) {
    const bytes = readFileSync(path);
    if (!isUtf8(bytes)) throw new Error('it is not UTF-8');
    this.text = bytes.toString();
    this.source = new SourceFile(path, relative('.', path), this.text);
    if (this.source.error) throw new Error(this.source.error.replace(/\.$/, ''));
  }

  get names(): string[] {
    return namesIn(new SourceFile(this.source.path, this.source.name, this.text));
  }

  get isUnchanged(): boolean {
    try {
      return readFileSync(this.source.path, 'utf8') === this.text;
    } catch {
      return false;
    }
  }

  replace(replacement: Replacement): string | undefined {
    const { path, name } = this.source;
    if (!this.isUnchanged) return `${name} has changed meanwhile, and is left alone.`;
    try {
      const text = withSteps(this.source, [...this.replacements, replacement]);
      if (new SourceFile(path, name, text).error) return `${name} would not parse with the steps, and is left alone.`;
      writeAll([[path, text]]);
      this.text = text;
    } catch (error) {
      return (error as Error).message;
    }
    this.replacements.push(replacement);
    return undefined;
  }
}

const files = new Map<string, TestFile>();

const blocked = (obstacle: string): Destination => ({ obstacle, replace: () => obstacle });

export function destinationAt(site: CallSite | undefined): Destination {
  if (!site) return blocked('The call of record is in no file of the project.');
  let file: TestFile;
  try {
    const path = realpathSync(site.file);
    const known = files.get(path);
    // A runner that watches may have loaded the file again.
    file = known?.isUnchanged ? known : new TestFile(path);
    files.set(path, file);
  } catch (error) {
    return blocked(`${relative('.', site.file)} cannot be read: ${causeOf(error)}.`);
  }
  const call = callAt(file.source, site);
  if (typeof call === 'string') return blocked(call);
  const { statement, page } = call;
  if (file.replacements.some((each) => each.statement === statement))
    throw new Error(`The steps have taken the place of this call in ${file.source.name}. Run the test again.`);
  return {
    file: file.source.path,
    page,
    taken: file.names,
    replace: ({ body, imports }) => file.replace({ statement, body, imports }),
  };
}
