import { test } from '@playwright/test';

/** The program in `NEWEST_NODE`, or else this Node if it is 24 or later. With neither, the test is skipped. */
export function newestNode() {
  const program = process.env.NEWEST_NODE ?? (Number.parseInt(process.versions.node, 10) >= 24 ? process.execPath : '');
  test.skip(!program, 'It needs Node 24 or later, in NEWEST_NODE.');
  return program;
}
