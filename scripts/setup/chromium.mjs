import { existsSync, readFileSync } from 'node:fs';
import { outputOf } from './command.mjs';

/** Only Debian itself: Ubuntu's package of that name is a stand-in for a snap, which fails in containers. */
function isDebian() {
  return existsSync('/etc/os-release') && /^ID="?debian"?$/m.test(readFileSync('/etc/os-release', 'utf8'));
}

/** What goes before a command to run it as root with no password, or undefined if nothing does. */
function rootPrefix() {
  if (process.getuid?.() === 0) return [];
  return outputOf('sudo', ['-n', 'true']) === undefined ? undefined : ['sudo', '-n'];
}

function installFromDebian(run) {
  const prefix = isDebian() && rootPrefix();
  if (!prefix) return;
  const [command, ...args] = [...prefix, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq'];
  try {
    run("Updating Debian's package lists", command, [...args, 'update']);
  } catch {
    // One unreachable source fails the update, though the lists may well have Chromium.
  }
  const packages = ['chromium', 'fonts-dejavu-core'];
  run("Installing Debian's Chromium", command, [...args, 'install', '-y', '--no-install-recommends', ...packages]);
}

function downloadWithPlaywright(run) {
  const cli = 'node_modules/playwright-core/cli.js';
  run("Downloading Playwright's Chromium", process.execPath, [cli, 'install', '--no-shell', 'chromium']);
}

/** Installs a Chromium if there is none, or throws an error that says how. It needs the package built. */
export async function provideChromium(run) {
  const { findChromium, requireChromium } = await import('ariapath/chromium');
  for (const install of [installFromDebian, downloadWithPlaywright]) {
    if (findChromium()) return;
    try {
      install(run);
    } catch (error) {
      console.error(error.message);
    }
  }
  requireChromium();
}
