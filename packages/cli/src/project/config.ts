/** Runs in Playwright's processes: the user's configuration, with the generated test in place of one project's tests. */
import { writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { quoted } from '@ariapath/engine/syntax';
import type { PlaywrightTestConfig as Config, PlaywrightTestProject as Project } from '@playwright/test';
import { toFailure } from '../failure.js';
import type { Invocation } from '../session/arguments.js';
import { oneOf, refuse } from '../session/values.js';
import { problemFile, readJob } from './job.js';

const neededBy = ({ dependencies = [], teardown }: Project): string[] => [
  ...dependencies,
  ...(teardown ? [teardown] : []),
];

function choose({ projects = [{}], use }: Config, { project: choice, command }: Invocation): Project {
  const browserOf = (project: Project): string => {
    const { browserName, defaultBrowserType } = { ...use, ...project.use };
    return browserName ?? defaultBrowserType ?? 'chromium';
  };
  const names = projects.flatMap(({ name }) => name || []);
  let chosen: Project | undefined;
  if (choice?.name === undefined) {
    const serving = projects.flatMap(neededBy);
    const own = projects.filter(({ name = '' }) => !serving.includes(name));
    chosen = own.find((each) => browserOf(each) === 'chromium') ?? own[0];
  } else {
    if (!names.length) refuse(`There is no project ${quoted(choice.name)}, as the configuration names none.`);
    // Playwright's own option ignores case too.
    const name =
      names.find((each) => each.toLowerCase() === choice.name?.toLowerCase()) ?? oneOf('project', choice.name, names);
    chosen = projects.find((each) => each.name === name);
  }
  if (!chosen) return refuse('The configuration has no project.');
  if (command === 'record' && browserOf(chosen) !== 'chromium')
    refuse(
      `record needs Chromium, and the project ${quoted(chosen.name ?? '')} uses ${browserOf(chosen)}. Choose another with --project.`,
    );
  return chosen;
}

function forCommand(config: Config, project: Project, { hasWindow, debuggingPort }: Invocation, spec: string): Project {
  const launchOptions = project.use?.launchOptions ?? config.use?.launchOptions ?? {};
  const args = [...(launchOptions.args ?? []), ...(debuggingPort ? [`--remote-debugging-port=${debuggingPort}`] : [])];
  return {
    ...project,
    testDir: dirname(spec),
    testMatch: basename(spec),
    testIgnore: [],
    respectGitIgnore: false,
    grep: /./,
    grepInvert: [],
    fullyParallel: false,
    repeatEach: 1,
    retries: 0,
    use: {
      ...project.use,
      headless: !hasWindow,
      launchOptions: { ...launchOptions, args, headless: !hasWindow },
      // They would hold what the person types.
      trace: 'off',
      video: 'off',
      screenshot: 'off',
    },
  };
}

export function configure(exported: Config & { default?: Config }, folder: string): Config {
  const { invocation, spec } = readJob(folder);
  // A module that imports a compiled one gets its exports as the default.
  const config = exported?.default ?? exported;
  try {
    if (typeof config !== 'object' || !config) refuse('The configuration exports no object.');
    const chosen = choose(config, invocation);
    const needed = new Set([chosen]);
    for (const project of needed)
      for (const other of config.projects ?? []) if (neededBy(project).includes(other.name ?? '')) needed.add(other);
    const kept = config.projects?.filter((each) => needed.has(each)) ?? [chosen];
    const projects = kept.map((each) => (each === chosen ? forCommand(config, each, invocation, spec) : each));
    return { ...config, projects, globalTimeout: 0, shard: null };
  } catch (error) {
    const { kind, message } = toFailure(error);
    writeFileSync(problemFile(folder), JSON.stringify({ kind, message }));
    throw error;
  }
}
