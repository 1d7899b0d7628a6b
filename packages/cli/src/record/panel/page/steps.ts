/** The list of steps. A row lasts as long as its step, so that the focus stays where it is. */
import type { Order, ShownStep } from '../messages.js';
import { button, make, setText } from './make.js';

const TOKEN = /('(?:[^'\\]|\\.)*'|\b(?:await|const)\b|(?<=\)\.|await )(?!expect|element)\w+(?=\())/;

const kindOf = (token: string): string =>
  token[0] === "'" ? 'string' : /^(await|const)$/.test(token) ? 'keyword' : 'verb';

const coloured = (code: string): (Node | string)[] =>
  code.split(TOKEN).map((piece, index) => (index % 2 ? make('span', { className: kindOf(piece) }, piece) : piece));

class Row {
  private readonly code = make('code');
  private readonly warnings = make('div');
  private readonly selectors = make('select', { title: 'Choose another selector' });
  private readonly remove: HTMLButtonElement;
  private readonly edit = button('✎', () => this.setEditing(this.box.hidden === true), {
    className: 'quiet',
    title: 'Edit the selector',
  });
  private readonly box = make('input', { spellcheck: false, hidden: true });
  private readonly check = make('p', { className: 'check', role: 'alert' });
  private selector = '';
  readonly element: HTMLLIElement;
  private shown = '';

  constructor(id: number, order: (order: Order) => void) {
    this.selectors.onchange = () => order({ kind: 'choose', id, index: this.selectors.selectedIndex });
    this.remove = button('✕', () => order({ kind: 'delete', id }), {
      className: 'quiet',
      title: 'Delete',
      hidden: id === 0,
    });
    const chooser = make('span', { className: 'chooser' }, this.selectors);
    this.box.onkeydown = ({ key }) => {
      if (key === 'Enter') order({ kind: 'edit', id, selector: this.box.value });
      else if (key === 'Escape') this.setEditing(false);
    };
    const text = make('div', { className: 'text' }, this.code, this.box, this.check, this.warnings);
    this.element = make('li', {}, text, chooser, this.edit, this.remove);
  }

  private setEditing(isOn: boolean): void {
    Object.assign(this.box, { hidden: !isOn, value: this.selector });
    this.edit.ariaExpanded = String(isOn);
    setText(this.check, '');
    (isOn ? this.box : this.edit).focus();
  }

  show(step: ShownStep, number: number): void {
    this.element.ariaLabel = `Step ${number}`;
    this.selectors.ariaLabel = `Selector of step ${number}`;
    this.remove.ariaLabel = `Delete step ${number}`;
    this.edit.ariaLabel = `Edit the selector of step ${number}`;
    this.box.ariaLabel = `New selector of step ${number}`;
    if (this.shown === JSON.stringify(step)) return;
    this.shown = JSON.stringify(step);
    this.code.replaceChildren(...coloured(step.statements.join('\n')));
    this.warnings.replaceChildren(
      ...step.warnings.map((text) => make('p', { className: 'warning', role: 'note' }, text)),
    );
    this.selectors.replaceChildren(
      ...step.selectors.map((text, index) => make('option', { selected: index === step.chosen }, text)),
    );
    this.selectors.hidden = step.selectors.length < 2;
    this.selector = step.selectors[step.chosen] ?? '';
    this.edit.hidden = !this.selector;
    if (step.check?.isAccepted && !this.box.hidden) this.setEditing(false);
    setText(this.check, step.check?.text ?? '');
  }
}

export class Steps {
  readonly element = make('ol', { ariaLabel: 'Steps', tabIndex: 0 });
  private rows = new Map<number, Row>();

  constructor(private readonly order: (order: Order) => void) {}

  show(steps: ShownStep[]): void {
    const { element, rows: earlier } = this;
    const focused = [...element.children].findIndex((row) => row.contains(document.activeElement));
    this.rows = new Map(steps.map(({ id }) => [id, earlier.get(id) ?? new Row(id, this.order)]));
    for (const [id, row] of earlier) if (!this.rows.has(id)) row.element.remove();
    for (const [index, step] of steps.entries()) {
      const row = this.rows.get(step.id) as Row;
      row.show(step, index + 1);
      if (element.children[index] !== row.element) element.insertBefore(row.element, element.children[index] ?? null);
      if (!earlier.has(step.id)) row.element.scrollIntoView({ block: 'nearest' });
    }
    if (focused < 0 || element.contains(document.activeElement)) return;
    const next = element.children[Math.min(focused, steps.length - 1)];
    (next.querySelector<HTMLElement>('button:last-child:not([hidden])') ?? element).focus();
  }
}
