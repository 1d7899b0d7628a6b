/** The module of `--import`, and how a file names it. */
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { quoted } from '@ariapath/engine/syntax';
import { isCommonJs } from '../record/output.js';
import { isFile } from '../session/address.js';
import { refuse } from '../session/values.js';

export interface Fixtures {
  given: string;
  /** It is absent for a package or an alias, which every file names in the same way. */
  file?: string;
}

const EXTENSIONS = ['.ts', '.js', '.mts', '.mjs', '.cts', '.cjs', '.tsx', '.jsx'];

const fileAt = (path: string): string | undefined =>
  [
    path,
    path.replace(/\.([cm]?)js$/, '.$1ts'),
    ...[path, join(path, 'index')].flatMap((stem) => EXTENSIONS.map((extension) => stem + extension)),
  ].find(isFile);

/** A path is read from the working folder, as a shell completes it, or else from the test's folder, as an import is. */
export function findFixtures(given: string, output: string | undefined): Fixtures {
  const isPath = given.startsWith('.') || isAbsolute(given);
  const file = fileAt(resolve(given)) ?? (isPath ? fileAt(resolve(dirname(output ?? '.'), given)) : undefined);
  if (isPath && !file) refuse(`--import finds no module ${quoted(given, 300)}.`);
  return { given, file };
}

/** A relative import of a file, by its full name. */
export function specifierOf(file: string, importer: string): string {
  const path = relative(dirname(resolve(importer)), file).replaceAll(sep, '/');
  return path.startsWith('../') ? path : `./${path}`;
}

/** As a person would write the import: TypeScript's extension is left out in CommonJS, and is `.js` in a module. */
export function importFor({ given, file }: Fixtures, importer: string): string {
  if (!file) return given;
  const specifier = specifierOf(file, importer);
  if (isCommonJs(importer) && /\.[jt]sx?$/.test(file)) return specifier.replace(/(\/index)?\.[jt]sx?$/, '');
  return specifier.replace(/\.([cm]?)tsx?$/, '.$1js');
}
