import type { ChartSeries } from '../src/chart/model';
import { element } from './element';
import { counted } from './wording';

/** Only so many rows are in the page at first, however many series there are. More follow on request. */
const PAGE = 200;

const plain = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

/** The searchable list of a family's series. */
export class Picker {
  private readonly search = element('input', {
    type: 'search',
    placeholder: 'Find a series',
    ariaLabel: 'Find a series',
  });
  private readonly count = element('p', { className: 'count', role: 'status' });
  private readonly list = element('div', { className: 'choices', role: 'group', ariaLabel: 'Series' });
  private readonly more = element('button', { type: 'button', className: 'more' }, 'Show more');
  readonly elements = [this.search, this.count, this.list];
  private readonly boxes = new Map<ChartSeries, HTMLInputElement>();
  private all: { series: ChartSeries; text: string }[] = [];
  private matches: ChartSeries[] = [];
  private slots: ReadonlyMap<ChartSeries, number> = new Map();

  constructor(private readonly onToggle: (series: ChartSeries) => void) {
    this.search.addEventListener('input', () => this.filter());
    this.search.addEventListener('keydown', (event) => {
      if (event.key === 'Enter' && this.matches[0]) onToggle(this.matches[0]);
      else this.move(event);
    });
    this.list.addEventListener('keydown', (event) => this.move(event));
    this.more.addEventListener('click', () => this.boxes.get(this.addPage())?.focus());
  }

  show(all: readonly ChartSeries[]): void {
    this.all = all.map((series) => ({ series, text: plain(series.name) }));
    this.filter();
  }

  mark(slots: ReadonlyMap<ChartSeries, number>): void {
    this.slots = slots;
    for (const [series, box] of this.boxes) {
      box.checked = slots.has(series);
      box.className = box.checked ? `slot-${slots.get(series)}` : '';
    }
  }

  private filter(): void {
    const words = plain(this.search.value).split(/\s+/);
    this.matches = this.all
      .filter(({ text }) => words.every((word) => text.includes(word)))
      .map(({ series }) => series);
    const total = counted(this.all.length, 'series', 'series');
    this.count.textContent = this.matches.length < this.all.length ? `${this.matches.length} of ${total}` : total;
    this.boxes.clear();
    this.list.replaceChildren();
    this.addPage();
  }

  /** Returns the first series that it added. */
  private addPage(): ChartSeries {
    const start = this.boxes.size;
    for (const series of this.matches.slice(start, start + PAGE)) {
      // The list is one stop for Tab, and the arrow keys move within it.
      const box = element('input', { type: 'checkbox', tabIndex: this.boxes.size === 0 ? 0 : -1 });
      box.addEventListener('change', () => this.onToggle(series));
      this.boxes.set(series, box);
      const steps = series.name.split(' / ');
      const outer = steps.length > 2 ? `${steps.slice(0, -2).join(' / ')} / ` : '';
      const name = element('span', {}, element('span', { className: 'outer' }, outer), series.name.slice(outer.length));
      this.list.append(element('label', {}, box, name));
    }
    if (this.boxes.size < this.matches.length) this.list.append(this.more);
    else this.more.remove();
    this.mark(this.slots);
    return this.matches[start]!;
  }

  private move(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    const stops: HTMLElement[] = [this.search, ...this.boxes.values(), this.more];
    stops[stops.indexOf(event.target as HTMLElement) + step]?.focus();
  }
}
