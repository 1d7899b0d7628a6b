/** Runs in Playwright's worker: the generated test, which lends its page to the command. */
import { once } from 'node:events';
import { connect } from 'node:net';
import { quoted } from '@ariapath/engine/syntax';
import type { test as playwrightTest } from '@playwright/test';
import type { Page } from 'playwright-core';
import { Failure, toFailure } from '../failure.js';
import { addressInProject } from '../session/address.js';
import type { Invocation } from '../session/arguments.js';
import type { Session } from '../session/browser.js';
import { hasEngine, playwrightSession } from '../session/playwright-session.js';
import { runAt } from '../session/run.js';
import { VIEWPORT } from '../session/settings.js';
import { redirect, tell } from '../terminal.js';
import { type Report, readJob, receive, send, socketIn } from './job.js';

function deferred<Value>(): { promise: Promise<Value>; resolve(value: Value): void } {
  let resolve!: (value: Value) => void;
  const promise = new Promise<Value>((given) => {
    resolve = given;
  });
  return { promise, resolve };
}

/** Resolves once the command has been told the result. */
async function runCommand(
  folder: string,
  invocation: Invocation,
  page: Page,
  session: Session,
  name: string,
): Promise<void> {
  const socket = connect(socketIn(folder));
  let signal = deferred<string>();
  receive<string>(socket, (received) => {
    signal.resolve(received);
    signal = deferred();
  });
  socket.on('close', () => signal.resolve('SIGHUP'));
  redirect((stream, text) => send(socket, { stream, text }));
  let report: Report;
  try {
    if (name && invocation.project?.name === undefined) tell(`Using the project ${quoted(name)}.`);
    if (invocation.command === 'record' && invocation.style === 'paths' && !(await hasEngine(page)))
      throw new Failure(
        'usage',
        `The \`test\` of ${quoted(invocation.fixtures?.given ?? '', 300)} cannot run paths. Extend the one from "ariapath/playwright-test", or add --style playwright.`,
      );
    const address = addressInProject(invocation.page, session.baseURL);
    report = {
      exitCode: await runAt(
        address,
        invocation,
        async () => session,
        () => signal.promise,
      ),
    };
  } catch (error) {
    const { kind, message } = toFailure(error);
    report = { problem: { kind, message } };
  }
  send(socket, report);
  if (!socket.destroyed) await once(socket.end(), 'close').catch(() => {});
}

/** The command begins in the first test. To replay a recording, it goes on in a second, which has fresh fixtures. */
export function defineTests(test: typeof playwrightTest, folder: string): void {
  const { invocation } = readJob(folder);
  const sessionOn = (page: Page, baseURL: string | undefined): Session => ({
    ...playwrightSession(page, { ...invocation, screen: { viewport: page.viewportSize() ?? VIEWPORT } }),
    baseURL,
  });
  const second = deferred<Session>();
  let done: Promise<void> | undefined;
  test(`ariapath ${invocation.command}`, async ({ page, baseURL }, testInfo) => {
    testInfo.setTimeout(0);
    const handedOver = deferred<void>();
    const next = (): Promise<Session> => {
      handedOver.resolve();
      return second.promise;
    };
    done = runCommand(folder, invocation, page, { ...sessionOn(page, baseURL), next }, testInfo.project.name);
    await Promise.race([done, handedOver.promise]);
  });
  if (invocation.check)
    test('ariapath record --check', async ({ page, baseURL }, testInfo) => {
      testInfo.setTimeout(0);
      second.resolve(sessionOn(page, baseURL));
      await done;
    });
}
