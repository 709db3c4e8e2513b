import type { CrawlOptions } from '@eparse/crawler';
import type { Settings } from '../grammar/option';
import type { SAVE_OPTIONS } from '../options/crawling';
import type { SHAPE_OPTIONS } from '../options/reading';
import type { FIELD_OPTIONS } from '../options/writing';
import { refuseOptions } from '../output/destination';

type SaveSettings = Settings<typeof SAVE_OPTIONS & typeof SHAPE_OPTIONS & typeof FIELD_OPTIONS>;

/** What a crawl does with a file besides reading it. The shapes reach it among the reading options. */
export function toSaveOptions(
  settings: SaveSettings,
): Pick<CrawlOptions, 'force' | 'replaceMigrated' | 'into' | 'withFields'> {
  const { force, replaceMigrated, into, withFields } = settings;
  if (into === undefined) {
    const reason = 'shapes the rows of an SQL table, while cell records stay as found. Name that table with --into.';
    refuseOptions(settings, ['dataOnly', 'tidy', 'keepTotals', 'withFields'], reason);
  }
  return { force, replaceMigrated, into, withFields };
}
