export const STYLE = `
:root {
  color-scheme: light dark;
  --ground: light-dark(#fff, #17191f); --bar: light-dark(#f5f6f8, #20232b); --line: light-dark(#d9dce3, #383d4a);
  --text: light-dark(#1b1e26, #e6e8ee); --soft: light-dark(#5b6272, #a2a9ba); --accent: light-dark(#b8146f, #ff7ac0);
  --string: light-dark(#0b5cad, #8cc4ff); --warning: light-dark(#7a4b00, #ffd479); --warning-ground: light-dark(#fff5dc, #3a2f14);
  --mono: 12.5px/1.55 ui-monospace, Menlo, Consolas, monospace;
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0; height: 100vh; display: flex; flex-direction: column; background: var(--ground); color: var(--text); font: 13px/1.4 system-ui, sans-serif; }
header, footer { background: var(--bar); padding: 10px 12px; display: grid; gap: 8px; grid-template-columns: minmax(0, 1fr); }
header { border-bottom: 1px solid var(--line); }
footer, section { border-top: 1px solid var(--line); }
main { flex: 1; min-height: 0; display: flex; flex-direction: column; }
.row { display: flex; align-items: center; flex-wrap: wrap; gap: 6px; }
h1 { flex: 1; margin: 0; font-size: 14px; white-space: nowrap; overflow: hidden; text-overflow: ellipsis; }
h1::before { content: ''; display: inline-block; width: 9px; height: 9px; margin-right: 7px; border-radius: 50%; background: #e5262d; }
.paused h1::before { background: var(--soft); }
h2, .label { margin: 0; font-size: 13px; font-weight: normal; color: var(--soft); }
p { margin: 0; }
[role=status] { color: var(--soft); }
button { font: inherit; color: inherit; background: var(--ground); border: 1px solid var(--line); border-radius: 6px; padding: 4px 11px; cursor: pointer; }
button:hover { border-color: var(--soft); }
button[aria-pressed=true], .primary { background: var(--accent); border-color: var(--accent); color: var(--ground); }
:focus-visible, .chooser:has(:focus-visible) { outline: 2px solid var(--string); outline-offset: 1px; }
ol { flex: 1; margin: 0; padding: 4px 0; overflow: auto; list-style: none; counter-reset: step; outline-offset: -2px !important; }
li { display: flex; gap: 2px; align-items: start; padding: 3px 8px 3px 0; counter-increment: step; }
li:hover, li:focus-within { background: var(--bar); }
li::before { content: counter(step); flex: 0 0 36px; padding: 2px 8px 0 0; text-align: right; color: var(--soft); font: var(--mono); }
.text { flex: 1; min-width: 0; padding-top: 2px; }
code { display: block; font: var(--mono); white-space: pre-wrap; overflow-wrap: anywhere; }
.string { color: var(--string); }
.verb { color: var(--accent); font-weight: bold; }
.keyword { color: var(--soft); }
.warning { margin: 2px 0; padding: 3px 8px; border-radius: 4px; background: var(--warning-ground); color: var(--warning); font-size: 12px; overflow-wrap: anywhere; }
.quiet, .chooser { flex: none; width: 24px; height: 24px; padding: 0; border: 0; border-radius: 6px; background: none; color: var(--soft); }
.chooser { position: relative; }
.chooser:has(select:not([hidden]))::before { content: '▾' / ''; display: block; text-align: center; font-size: 16px; line-height: 23px; }
.chooser select { position: absolute; inset: 0; width: 100%; opacity: 0; cursor: pointer; font: var(--mono); }
.quiet:hover, .chooser:has(select:hover) { background: var(--line); color: var(--text); }
section { padding: 8px 12px 10px; display: grid; gap: 6px; }
section button { text-align: left; overflow-wrap: anywhere; }
section button::before { content: '+ ' / ''; color: var(--accent); font-weight: bold; }
input { flex: 1; min-width: 0; padding: 5px 8px; font: var(--mono); color: inherit; background: var(--ground); border: 1px solid var(--line); border-radius: 6px; }
.text input { width: 100%; margin: 3px 0; }
.check { color: var(--warning); font: var(--mono); white-space: pre-wrap; overflow-wrap: anywhere; }
.offering [role=status] { padding: 5px 8px; border-radius: 4px; background: var(--warning-ground); color: var(--warning); }
.offering section { background: var(--warning-ground); }
output { font: var(--mono); white-space: pre-wrap; overflow: auto; overflow-wrap: anywhere; max-height: 30vh; }
output:empty { position: absolute; }
@media (forced-colors: active) { button[aria-pressed=true] { outline: 2px solid; } }
`;
