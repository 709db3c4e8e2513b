import type { CommandSettings } from '../../grammar/command';
import { CRAWLING_GROUP } from '../../options/crawling';
import { CHOICE_OPTIONS, READING_GROUPS, STRICT_OPTIONS } from '../../options/reading';

export const groups = { Options: { ...CHOICE_OPTIONS, ...STRICT_OPTIONS }, ...CRAWLING_GROUP, ...READING_GROUPS };

export type ReportSettings = CommandSettings<typeof groups>;
