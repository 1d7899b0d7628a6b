import { mkdirSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';

/** Code that runs in pages, by entry. Each becomes a module beside its entry that exports the bundle as text. */
const ENTRIES = [
  'page/selector-engine',
  'page/engine',
  'page/reveal',
  'page/survey',
  'picker/picker',
  'recorder/recorder',
].map((entry) => `packages/engine/src/${entry}`);

const OPTIONS = { bundle: true, minify: true, format: 'iife', target: 'es2022', legalComments: 'none', write: false };

/** An expression whose value is the entry's exports. It declares nothing in the scope that evaluates it. */
function expressionOf(entry) {
  const { text } = buildSync({ ...OPTIONS, entryPoints: [`${entry}.ts`], globalName: 'exported' }).outputFiles[0];
  return `(() => {${text}return exported})()`;
}

export function writePageBundles() {
  for (const entry of ENTRIES) {
    writeFileSync(`${entry}.generated.ts`, `export const SOURCE: string = ${JSON.stringify(expressionOf(entry))};\n`);
  }
}

/** The DOM API as one file for a script tag or a console, where it defines the global `ariapath`. */
export function writePlainScript() {
  mkdirSync('dist', { recursive: true });
  writeFileSync('dist/ariapath.js', `globalThis.ariapath = ${expressionOf('packages/engine/src/index')};\n`);
}
