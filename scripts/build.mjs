import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { bundleLibraries } from './bundle-libraries.mjs';
import { linkPackages } from './link-packages.mjs';
import { writePageBundles, writePlainScript } from './page-bundles.mjs';
import { roleTableSource } from './role-table.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

function sourceFiles() {
  return readdirSync('packages').flatMap((name) =>
    readdirSync(`packages/${name}/src`, { recursive: true })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => `packages/${name}/src/${file}`),
  );
}

function writeDeclarations() {
  // Two versions of TypeScript are installed, so `tsc` on the PATH may be either.
  const typescript = dirname(createRequire(import.meta.url).resolve('typescript/package.json'));
  const flags = ['-p', 'tsconfig.json', '--declaration', '--emitDeclarationOnly', '--outDir', 'dist/esm'];
  execFileSync(process.execPath, [join(typescript, 'bin/tsc'), ...flags], { stdio: 'inherit' });
  cpSync('dist/esm', 'dist/cjs', { recursive: true, filter: (path) => !path.endsWith('.js') });
}

/** A bundler reads the `browser` field of the nearest package.json, which for the CommonJS files is this one. */
function writeCommonJsManifest() {
  const browser = Object.entries(manifest.browser).map(([file, stub]) => [file.replace('./dist/esm/', './'), stub]);
  writeFileSync('dist/cjs/package.json', JSON.stringify({ type: 'commonjs', browser: Object.fromEntries(browser) }));
}

rmSync('dist', { recursive: true, force: true });
writeFileSync('packages/engine/src/aria/role-table.generated.ts', roleTableSource());
writePageBundles();
writePlainScript();
// File by file, so that the entry points of one format share their modules and so their state.
for (const format of ['esm', 'cjs']) {
  const options = { format, outdir: `dist/${format}`, outbase: 'packages', target: 'node20', platform: 'node' };
  buildSync({ ...options, entryPoints: sourceFiles() });
  bundleLibraries('packages/cli/src/source/parser.ts', options);
}
writeCommonJsManifest();
writeDeclarations();
linkPackages();
for (const command of Object.values(manifest.bin)) chmodSync(command, 0o755);
