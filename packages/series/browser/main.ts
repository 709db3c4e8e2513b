import type { ChartFamily } from '../src/chart/model';
import { mountChart } from './chart-view';

const blocks = document.querySelectorAll('script[type="application/json"]');
mountChart(
  document.querySelector('main')!,
  Array.from(blocks, ({ textContent }) => JSON.parse(textContent!) as ChartFamily),
);
