/** Rows as a Markdown table. The first row is the header. */
export function table(rows) {
  const widths = rows[0].map((_, at) => Math.max(...rows.map((row) => String(row[at]).length)));
  const line = (row) => `| ${row.map((cell, at) => String(cell).padEnd(widths[at])).join(' | ')} |`;
  return [rows[0], widths.map((width) => '-'.repeat(width)), ...rows.slice(1)].map(line).join('\n');
}

export const share = (count, total) => (total ? `${count} of ${total} (${((100 * count) / total).toFixed(1)}%)` : '-');
