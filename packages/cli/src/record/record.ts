import { EXIT, toFailure } from '../failure.js';
import { importFor } from '../project/fixtures-module.js';
import type { Invocation } from '../session/arguments.js';
import { keepStorage, type Session, startBrowser } from '../session/browser.js';
import type { Command } from '../session/command.js';
import { inProject, PUPPETEER_PACKAGES } from '../session/libraries.js';
import { inTime, openPage } from '../session/open.js';
import { print, printJson, tell } from '../terminal.js';
import { check, describeVerdict, type Verdict } from './check/check.js';
import { playwright, puppeteer } from './dialects.js';
import { engineOptionsOf, LiveRecording } from './live-recording.js';
import { isCommonJs, Output } from './output.js';
import type { Script, Style } from './script.js';

type Write = (target: Invocation['target'], changes?: Partial<Style>) => Script;

function styleOf(target: Invocation['target'], invocation: Invocation, { screen, baseURL }: Session): Style {
  const { variables, title, output = '', storage, testIdAttribute, fixtures, project } = invocation;
  const settings = { screen, storage, testIdAttribute };
  const importFrom = fixtures && target === invocation.target ? importFor(fixtures, output || 'test.js') : undefined;
  const shared = { variables, title, importFrom, settings };
  if (target === 'puppeteer') {
    const library = PUPPETEER_PACKAGES.find(inProject) ?? PUPPETEER_PACKAGES[0];
    return { ...shared, dialect: puppeteer(library), isCommonJs: /\.c?js$/.test(output) && isCommonJs(output) };
  }
  // Playwright's runner takes `import` in either kind of project.
  const own = { dialect: playwright, isCommonJs: output.endsWith('.cjs'), locators: invocation.style };
  return { ...shared, ...own, ...(project && { settings: undefined, baseURL }) };
}

function tellHowToRun({ output = '', target, project }: Invocation, { environment, steps: { length } }: Script): void {
  const word = (text: string): string => (/^[\w./-]+$/.test(text) ? text : JSON.stringify(text));
  const file = word(output);
  const run = [
    ...environment.map((name) => `${name}=…`),
    target === 'playwright' ? 'npx playwright test' : 'node',
    file,
    ...(project?.flags.map(word) ?? []),
  ];
  tell(`Wrote ${length === 1 ? '1 step' : `${length} steps`} to ${file}. Run it with: ${run.join(' ')}`);
  if (target === 'playwright' && !/\.(spec|test)\.[cm]?[jt]sx?$/.test(output))
    tell('Unless it is configured otherwise, Playwright runs only files with names like login.spec.js.');
}

/** There is no verdict after another Ctrl-C. */
async function replay(
  invocation: Invocation,
  first: Session,
  write: Write,
  stopped: Promise<string>,
): Promise<Verdict | undefined> {
  await first.close().catch(() => {});
  tell(`Replaying the test ${first.next ? 'with fresh fixtures' : 'in a fresh browser'}. Ctrl-C stops that.`);
  const session = await (first.next?.() ?? startBrowser({ ...invocation, hasWindow: false, debuggingPort: undefined }));
  try {
    const verdict = await Promise.race([
      check(session, write(session.host.name), invocation),
      stopped.then(() => undefined),
    ]);
    if (verdict) tell(describeVerdict(verdict));
    return verdict;
  } finally {
    await session.close().catch(() => {});
  }
}

async function conclude(
  invocation: Invocation,
  session: Session,
  write: Write,
  toReplay?: () => Promise<Verdict | undefined>,
): Promise<number> {
  const { json, output, target } = invocation;
  const script = write(target);
  if (output) tellHowToRun(invocation, script);
  else if (!json) print(script.code.trimEnd());
  let verdict: Verdict | undefined;
  let failure: unknown;
  try {
    await inTime(keepStorage(session, invocation), invocation);
    verdict = await toReplay?.();
  } catch (error) {
    failure = error;
  }
  // The test is printed whatever else has failed.
  const error = failure === undefined ? undefined : toFailure(failure);
  if (error) tell(`ariapath: ${error.message}`);
  if (json) {
    const { steps, environment, code } = script;
    const tests = { playwright: write('playwright').code, puppeteer: write('puppeteer').code };
    // Playwright's own locators are found and checked only in that style.
    const styles = invocation.style === 'playwright' && {
      paths: write(target, { locators: 'paths' }).code,
      playwright: code,
    };
    const problem = error && { kind: error.kind, message: error.message };
    printJson({
      file: output ?? null,
      steps: steps.length,
      environment,
      code,
      tests,
      ...(styles && { styles }),
      check: verdict,
      error: problem,
    });
  }
  if (error) return EXIT[error.kind];
  if (invocation.check && !verdict) return EXIT.interrupted;
  return verdict && verdict.result !== 'same' ? EXIT.nothing : EXIT.done;
}

export const record: Command = (invocation, address) => {
  const { variables, ignore, target, check: sendsViews } = invocation;
  const output = invocation.output === undefined ? undefined : new Output(invocation.output, invocation.force);
  return async (session, interrupted, nextInterrupt) => {
    const live = new LiveRecording(session, styleOf(target, invocation, session), {
      title: `${invocation.output ?? 'Recorded test'} · ${target === 'playwright' ? 'Playwright' : 'Puppeteer'}`,
      address,
      options: engineOptionsOf(session, variables),
      ignore,
      locators: invocation.style,
      sendsViews,
    });
    await live.start();
    const isOpen = await Promise.race([
      openPage(session, address, invocation).then(() => true),
      interrupted.then(() => false),
    ]);
    if (!isOpen) return EXIT.interrupted;
    const started = (): void =>
      tell('Recording. Use the page, then press Finish, close either window or press Ctrl-C.');
    const signal = await live
      .follow(({ code }) => output?.write(code), started, interrupted)
      .catch((error) => {
        // The file cannot be written any more.
        print(live.script().code.trimEnd());
        throw error;
      });
    // The project's fixtures go on to use the page.
    if (invocation.project) await live.detach();
    const write: Write = (host, changes) => live.script({ ...styleOf(host, invocation, session), ...changes });
    // Nobody who kills the command wants the side effects again.
    const isToReplay = invocation.check && (signal ?? 'SIGINT') === 'SIGINT';
    return conclude(
      invocation,
      session,
      write,
      isToReplay ? () => replay(invocation, session, write, nextInterrupt()) : undefined,
    );
  };
};
