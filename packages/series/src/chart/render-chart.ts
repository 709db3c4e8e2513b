import { pageEnd, pageStart } from '#page-assets';
import type { Family } from '../panel/family';
import { toChartFamily } from './model';

/**
 * The HTML of one offline page that draws the families' series, piece by piece.
 *
 * @example
 * await writeFile('series.html', renderChart(buildSeries(tables)));
 */
export async function* renderChart(families: Iterable<Family> | AsyncIterable<Family>): AsyncGenerator<string> {
  yield pageStart;
  for await (const family of families) {
    // Users' text enters the page only here. Without `<`, none of it can end the element.
    const json = JSON.stringify(toChartFamily(family)).replaceAll('<', '\\u003c');
    yield `<script type="application/json">${json}</script>\n`;
  }
  yield pageEnd;
}
