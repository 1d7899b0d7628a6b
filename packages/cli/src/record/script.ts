/** Writes a recording as a test. */
import { VIEWPORT } from '../session/settings.js';
import { commentsFor } from './comments.js';
import { isIdentifier, literal, withoutStrings } from './literal.js';
import { Secrets } from './secrets.js';
import { StatementWriter, type Written } from './statements.js';
import type { Step } from './step.js';
import { freeName, type Style } from './style.js';

export type { Style };

export interface Import {
  module: string;
  names: string[];
}

export interface Script {
  code: string;
  /** The lines inside the test, unindented, and what they alone must import. */
  body: string[];
  imports: Import[];
  /** The environment variables that the test needs. */
  environment: string[];
  /** The statements that give the steps their secrets and variables. */
  declarations: string[];
  steps: Written[];
  secrets: Secrets;
}

function declarationsFor(body: string, secrets: Secrets, style: Style): Pick<Script, 'declarations' | 'environment'> {
  const given = Object.entries(style.variables).map(
    ([name, value]) => `${isIdentifier(name) ? name : `[${literal(name)}]`}: ${secrets.text(value)}`,
  );
  const names = [...secrets.variables.keys()];
  const entries = [...given, ...names.filter((name) => body.includes(`{~${name}~}`))];
  const environment = names.filter((name) => new RegExp(`\\b${name}\\b`).test(withoutStrings(`${body} ${entries}`)));
  const reads = [...secrets.variables].flatMap(([name, { kind, selector }]) => {
    const what = `the ${kind === 'PIN' ? kind : kind.toLowerCase()} for ${selector ? secrets.selector(selector) : 'the URL'}`;
    const check = `if (!${name}) throw new Error(${literal(`Set the environment variable ${name} to ${what}`)});`;
    return environment.includes(name) ? [`const { ${name} } = process.env;`, check] : [];
  });
  const variables = entries.length ? [`const ${freeName('variables', style)} = { ${entries.join(', ')} };`] : [];
  return { environment, declarations: [...reads, ...variables] };
}

const USES_PATH = /\.locator\('aria=|await locate\(/;

/** The module that a name comes from, if that is not the dialect's own. Only a path needs our fixture. */
function otherModule(name: string, { importFrom, locators, dialect }: Style, usesPath: boolean): string | undefined {
  const isPlain = locators === 'playwright' && dialect.name === 'playwright' && !usesPath;
  if (name === 'test' || name === 'expect') return importFrom ?? (isPlain ? '@playwright/test' : undefined);
  return isPlain ? 'ariapath/playwright' : undefined;
}

function importsFor(statements: string[], style: Style): Import[] {
  const code = withoutStrings(statements.join('\n'));
  const usesPath = statements.some((statement) => USES_PATH.test(statement));
  const byModule = new Map<string, string[]>();
  for (const [own, offered] of style.dialect.imports) {
    for (const name of offered.filter((each) =>
      new RegExp(`(?<!\\w\\.?|\\)\\.)${each}(\\(|\\.use|, \\{)`).test(code),
    )) {
      const module = otherModule(name, style, usesPath) ?? own;
      byModule.set(module, [...(byModule.get(module) ?? []), name]);
    }
  }
  const all = [...byModule].map(([module, names]) => ({ module, names }));
  return all.sort((a, b) => Number(b.names.includes('test')) - Number(a.names.includes('test')));
}

function importLine({ module, names }: Import, { isCommonJs }: Style): string {
  const [bound, from] = [`{ ${names.join(', ')} }`, literal(module)];
  return isCommonJs ? `const ${bound} = require(${from});` : `import ${bound} from ${from};`;
}

const paragraphs = (...groups: string[][]): string[] =>
  groups.filter(({ length }) => length).flatMap((group, index) => (index ? ['', ...group] : group));

/** `all` has the steps that are left out too, whose passwords the page may show later. */
export function writeScript(given: Step[], style: Style, all: Step[] = given): Script {
  const { dialect, settings = { screen: { viewport: VIEWPORT } }, title = 'recorded steps' } = style;
  const secrets = new Secrets(all, [...Object.keys(style.variables), ...(style.taken ?? [])]);
  const writer = new StatementWriter(secrets, style);
  const steps = given.map((step, index) => writer.write(step, given.slice(index + 1)));
  const statements = steps.flatMap((each) => each.statements);
  const { declarations, environment } = declarationsFor(statements.join('\n'), secrets, style);
  const { before, setUp } = dialect.frame(
    { ...settings, locators: style.locators },
    given.some(({ downloads }) => downloads),
  );
  const comments = commentsFor(steps);
  const lines = steps.flatMap((each, index) => [
    ...comments[index],
    ...each.statements.flatMap((text) => text.split('\n')),
  ]);
  const opening = `test(${literal(title)}, async (${dialect.parameters}) => {`;
  const inside = paragraphs([...declarations, ...setUp], lines).map((line) => line && `  ${line}`);
  const imports = importsFor([...before, opening, ...setUp, ...statements], style).map((each) =>
    importLine(each, style),
  );
  return {
    code: paragraphs(imports, before, [opening, ...inside, '});', '']).join('\n'),
    body: paragraphs(declarations, lines),
    imports: importsFor(statements, style),
    environment,
    declarations,
    steps,
    secrets,
  };
}
