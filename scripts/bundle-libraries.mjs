import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

/** Some packages have their licence only as the last section of their README. */
function licenceOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  const text = file
    ? readFileSync(join(folder, file), 'utf8')
    : /^#+ License\s+(.*)/ims.exec(readFileSync(join(folder, 'README.md'), 'utf8'))?.[1];
  if (!text) throw new Error(`${name} is bundled, but the text of its licence was not found.`);
  return `${name} ${version} (${license})\n\n${text.trim()}\n`;
}

/** Builds one source file with the libraries that it imports, and puts their licences beside it. */
export function bundleLibraries(entry, options) {
  const { metafile } = buildSync({ ...options, entryPoints: [entry], bundle: true, minify: true, metafile: true });
  const folders = Object.keys(metafile.inputs).flatMap(
    (path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [],
  );
  const [output] = Object.keys(metafile.outputs);
  writeFileSync(`${output}.LICENSES.txt`, [...new Set(folders)].map(licenceOf).join('\n\n'));
}
