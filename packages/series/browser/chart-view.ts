import type uPlot from 'uplot';
import type { ChartFamily, ChartSeries } from '../src/chart/model';
import { element, swatch } from './element';
import { Picker } from './picker';
import { drawPlot } from './plot';
import { sourcesTable } from './sources';
import { type Timeline, toTimeline } from './timeline';
import { counted } from './wording';

/** As many as the palette has colours. */
const MAX_LINES = 8;
const FIRST_LINES = 3;
const MAX_REMARKS = 200;
const HEIGHT = { least: 200, most: 380, shareOfWidth: 0.62 };

/** Something to see at once: the first series that most editions have, of one unit, and without totals to dwarf them. */
function firstChoice({ series }: ChartFamily): ChartSeries[] {
  const most = series.reduce((count, { points }) => Math.max(count, points.length), 0);
  const full = series.filter(({ points }) => points.length === most);
  const parts = full.filter(({ isTotal }) => !isTotal);
  const candidates = parts.length > 0 ? parts : full;
  return candidates.filter(({ unit }) => unit === candidates[0]!.unit).slice(0, FIRST_LINES);
}

class ChartView {
  private readonly picker = new Picker((series) => this.toggle(series));
  private readonly heading = element('h1');
  private readonly summary = element('p', { className: 'summary' });
  private readonly legend = element('div', { className: 'legend' });
  private readonly grains = element('select', { ariaLabel: 'Periods' });
  private readonly revisions = element('input', { type: 'checkbox', checked: true });
  private readonly canvas = element('div', {
    className: 'plots',
    tabIndex: 0,
    role: 'slider',
    ariaLabel: 'Chart. The arrow keys choose a period.',
  });
  private readonly sources = element('div', { className: 'sources' });
  private readonly remarks = element('details', { className: 'remarks' });
  private readonly slots = new Map<ChartSeries, number>();
  private family!: ChartFamily;
  private timeline!: Timeline;
  private plots: uPlot[] = [];
  private index = 0;

  constructor(root: HTMLElement, families: readonly ChartFamily[]) {
    const choice = element(
      'select',
      { ariaLabel: 'Table', hidden: families.length === 1 },
      ...families.map(({ name }) => element('option', {}, name)),
    );
    const controls = element(
      'div',
      { className: 'controls' },
      this.legend,
      this.grains,
      element('label', {}, this.revisions, 'Earlier editions'),
    );
    root.replaceChildren(
      element('aside', {}, choice, ...this.picker.elements),
      element('section', {}, this.heading, this.summary, controls, this.canvas, this.sources, this.remarks),
    );
    choice.addEventListener('change', () => this.open(families[choice.selectedIndex]!));
    for (const control of [this.grains, this.revisions]) control.addEventListener('change', () => this.update());
    this.canvas.addEventListener('keydown', (event) => this.step(event));
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => this.draw());
    this.open(families[0]!);
    new ResizeObserver(() => {
      if (this.plots[0]?.width !== this.canvas.clientWidth) requestAnimationFrame(() => this.draw());
    }).observe(this.canvas);
  }

  private open(family: ChartFamily): void {
    const { name, editions, series, remarks } = (this.family = family);
    const periods = family.periods.filter(Boolean).sort();
    const span = [...new Set([periods[0], periods.at(-1)])].join(' to ');
    this.heading.textContent = name;
    this.summary.textContent = [counted(editions.length, 'edition'), span].filter(Boolean).join(' · ');
    this.remarks.hidden = remarks.length === 0;
    const listed = remarks.slice(0, MAX_REMARKS);
    if (remarks.length > MAX_REMARKS) listed.push('"eparse series -v" lists the others.');
    this.remarks.replaceChildren(
      element('summary', {}, `${counted(remarks.length, 'remark')} on how the editions were joined`),
      element('ul', {}, ...listed.map((text) => element('li', {}, text))),
    );
    this.slots.clear();
    firstChoice(family).forEach((one, slot) => this.slots.set(one, slot));
    this.picker.show(series);
    this.update();
  }

  /** A line keeps its colour while others come and go. One too many takes the place of the oldest. */
  private toggle(series: ChartSeries): void {
    if (!this.slots.delete(series)) {
      if (this.slots.size === MAX_LINES) this.slots.delete(this.slots.keys().next().value!);
      const used = new Set(this.slots.values());
      this.slots.set(
        series,
        [...Array(MAX_LINES).keys()].find((slot) => !used.has(slot))!,
      );
    }
    this.update();
  }

  private update(): void {
    const period = this.timeline?.labels[this.index];
    const { grains, grain, labels } = (this.timeline = toTimeline(
      this.family,
      [...this.slots.keys()],
      this.grains.value,
    ));
    this.index = period !== undefined && labels.includes(period) ? labels.indexOf(period) : labels.length - 1;
    this.grains.replaceChildren(...grains.map((name) => element('option', { selected: name === grain }, name)));
    this.grains.hidden = grains.length < 2;
    this.picker.mark(this.slots);
    this.legend.replaceChildren(
      ...Array.from(this.slots, ([series, slot]) => {
        const onclick = (): void => {
          this.toggle(series);
          (this.legend.querySelector('button') ?? this.canvas).focus();
        };
        return element(
          'button',
          { type: 'button', ariaLabel: `Remove ${series.name}`, onclick },
          swatch(slot),
          series.name,
        );
      }),
    );
    this.draw();
  }

  /** Each unit gets a plot of its own, so that no axis means two things. */
  private draw(): void {
    for (const plot of this.plots) plot.destroy();
    const units = [...new Set(Array.from(this.slots.keys(), ({ unit }) => unit))];
    const fitting = Math.min(HEIGHT.most, this.canvas.clientWidth * HEIGHT.shareOfWidth) / Math.sqrt(units.length);
    this.canvas.replaceChildren(
      units.length > 0 ? '' : element('p', { className: 'empty' }, 'Choose a series from the list.'),
    );
    this.plots = units.map((unit) => {
      const figure = element('figure', {}, element('figcaption', {}, unit ?? ''));
      this.canvas.append(figure);
      return drawPlot(figure, {
        timeline: this.timeline,
        slots: new Map([...this.slots].filter(([series]) => series.unit === unit)),
        showsRevisions: this.revisions.checked,
        height: Math.round(Math.max(HEIGHT.least, fitting)),
        onPoint: (index) => index !== this.index && this.point(index),
      });
    });
    this.point(this.index);
  }

  private point(index: number): void {
    const { labels } = this.timeline;
    this.index = index;
    Object.assign(this.canvas, {
      ariaValueMin: '0',
      ariaValueMax: `${labels.length - 1}`,
      ariaValueNow: `${index}`,
      ariaValueText: labels[index],
    });
    this.sources.replaceChildren(
      this.slots.size > 0 ? sourcesTable(this.family, this.timeline, this.slots, index) : '',
    );
  }

  private step(event: KeyboardEvent): void {
    const { times } = this.timeline;
    const wanted = { ArrowLeft: this.index - 1, ArrowRight: this.index + 1, Home: 0, End: times.length - 1 }[event.key];
    if (wanted === undefined || times[wanted] === undefined) return;
    event.preventDefault();
    this.point(wanted);
    for (const plot of this.plots) plot.setCursor({ left: plot.valToPos(times[wanted], 'x'), top: 0 }, false);
  }
}

/** Fills `root` with a list of the families' series and a chart of those that are chosen. It needs `chart.css`. */
export function mountChart(root: HTMLElement, families: readonly ChartFamily[]): void {
  const drawable = families
    .filter(({ series }) => series.length > 0)
    .sort((one, other) => other.editions.length - one.editions.length || other.series.length - one.series.length);
  root.classList.add('series-chart');
  if (drawable.length > 0) new ChartView(root, drawable);
  else root.replaceChildren(element('p', { className: 'empty' }, 'These files have no table of figures.'));
}
