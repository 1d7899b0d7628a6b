/** A report as sections of entries, and its two printers. Entries with one cause stand together, and it is said once. */

export interface Entry {
  cause?: string | null;
  place: string;
  code?: string;
  after?: string;
  /** By label. One that is `null` is left out. */
  details?: Record<string, string | null | undefined>;
}

export interface Section {
  heading: string;
  note?: string;
  entries: Entry[];
}

/** A string is a paragraph, whose lines after the first are commands. */
export type Block = Section | string | false | null;

const WIDTH = 100;

function byCause(entries: Entry[]): [string, Entry[]][] {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) groups.set(entry.cause ?? '', [...(groups.get(entry.cause ?? '') ?? []), entry]);
  return [...groups].sort(([, a], [, b]) => b.length - a.length);
}

const detailsOf = ({ details = {} }: Entry): [string, string][] =>
  Object.entries(details).filter((detail): detail is [string, string] => Boolean(detail[1]));

const shown = (blocks: Block[]): (Section | string)[] =>
  blocks.flatMap((block) => (block && (typeof block === 'string' || block.entries.length) ? block : []));

/** Lines after the first stand under the text's start. A line ends at a space, or else after a dot or at the margin. */
function wrapped(lead: string, text: string): string {
  const room = WIDTH - lead.length;
  const lines =
    text.match(
      new RegExp(`.{1,${room}}$|.{${room >> 1},${room}}(?= )|.{${room >> 1},${room - 1}}\\.|.{1,${room}}`, 'gsu'),
    ) ?? [];
  return lines.map((line, index) => (index ? ' '.repeat(lead.length) : lead) + line.trim()).join('\n');
}

function entryText(entry: Entry, indent: string): string[] {
  const { place, code = '', after } = entry;
  const whole = `${indent}${place}  ${code}${after ? ` → ${after}` : ''}`.trimEnd();
  const apart = [
    wrapped(indent, place),
    code && wrapped(`${indent}    `, code),
    after && wrapped(`${indent}  → `, after),
  ];
  const details = detailsOf(entry).map(([label, text]) => wrapped(`${indent}  ${label.padEnd(4)} `, text));
  return [...(whole.length <= WIDTH ? [whole] : apart.filter((line) => line)), ...details] as string[];
}

export function asText(blocks: Block[]): string {
  const print = (block: Section | string): string[] => {
    if (typeof block === 'string')
      return block.split('\n').map((line, index) => (index ? `  ${line}` : wrapped('', line)));
    const groups = byCause(block.entries).flatMap(([cause, entries]) => [
      ...(cause ? [wrapped('  ', cause)] : []),
      ...entries.flatMap((entry) => entryText(entry, cause ? '    ' : '  ')),
    ]);
    return [wrapped('', `${block.heading} (${block.entries.length})${block.note ? `. ${block.note}` : ''}`), ...groups];
  };
  return shown(blocks)
    .map((block) => print(block).join('\n'))
    .join('\n\n');
}

/** Page text stays text: it makes no link, tag or mention in a pull request. */
function codeSpan(text: string): string {
  const fence = '`'.repeat(Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return fence.length > 1 ? `${fence} ${text} ${fence}` : fence + text + fence;
}

const prose = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .replace(/"(?:\\.|[^"\\])*"|[\\`*_[\]<>&|~@#]/g, (sign) => (sign.length > 1 ? codeSpan(sign) : `\\${sign}`));

function entryMarkdown(entry: Entry): string {
  const [place, code, after] = [entry.place, entry.code, entry.after].map(
    (text) => text && codeSpan(text.replace(/\s+/g, ' ')),
  );
  const details = detailsOf(entry).map(([label, text]) => `\n  - ${label}: ${prose(text)}`);
  return `- ${place}${code ? ` ${code}` : ''}${after ? ` → ${after}` : ''}${details.join('')}`;
}

export function asMarkdown(title: string, blocks: Block[]): string {
  const print = (block: Section | string): string[] => {
    if (typeof block === 'string')
      return [
        block
          .split('\n')
          .map((line, index) => (index ? codeSpan(line) : prose(line)))
          .join(' '),
      ];
    const groups = byCause(block.entries).flatMap(([cause, entries]) => [
      ...(cause ? [`**${prose(cause)}**`] : []),
      entries.map(entryMarkdown).join('\n'),
    ]);
    return [`### ${block.heading} (${block.entries.length})`, ...(block.note ? [block.note] : []), ...groups];
  };
  // A reviewer wants the outcome first.
  const [paragraphs, sections] = [true, false].map((isText) =>
    shown(blocks).filter((block) => (typeof block === 'string') === isText),
  );
  return [`## ${title}`, ...[...paragraphs, ...sections].flatMap(print)].join('\n\n');
}
