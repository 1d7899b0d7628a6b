/** Whether a command runs in a Playwright project, and in which. */
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { quoted } from '@ariapath/engine/syntax';
import { isFile } from '../session/address.js';
import { refuse } from '../session/values.js';

export interface ProjectChoice {
  /** The configuration's absolute path. */
  config: string;
  name?: string;
  /** The options that make Playwright's own command choose the same. */
  flags: string[];
}

/** In the order in which Playwright tries them. */
const EXTENSIONS = ['ts', 'js', 'mts', 'mjs', 'cts', 'cjs'];

const configIn = (folder: string): string | undefined =>
  EXTENSIONS.map((extension) => join(folder, `playwright.config.${extension}`)).find(isFile);

/** A URL or a file opens without the configuration, unless an option asks for it. */
export function configFor(page: string, given: { config?: string; project?: string }): ProjectChoice | undefined {
  const { config: place, project: name } = given;
  const isAskedFor = place !== undefined || name !== undefined;
  if (!isAskedFor && (!page.startsWith('/') || isFile(page))) return undefined;
  if (place !== undefined && !existsSync(place)) refuse(`There is no configuration ${quoted(place, 300)}.`);
  const config = place !== undefined && isFile(place) ? place : configIn(place ?? '.');
  if (!config && isAskedFor)
    refuse(
      `There is no playwright.config in ${place ? quoted(place, 300) : 'this folder'}. Name its file with --config.`,
    );
  const flags = [...(place ? ['--config', place] : []), ...(name ? ['--project', name] : [])];
  return config ? { config: resolve(config), name, flags } : undefined;
}
