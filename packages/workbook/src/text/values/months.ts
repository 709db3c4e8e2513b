const ENGLISH = 'january february march april may june july august september october november december'.split(' ');
const OTHER_LANGUAGES = ['de', 'de-AT', 'fr', 'es', 'it', 'pt', 'nl', 'sv', 'da', 'nb', 'pl', 'ru', 'tr'];

let otherNames: string[][] | undefined;

/** The names as they stand in a date, where some languages inflect them. */
function namesIn(language: string): string[] {
  const format = new Intl.DateTimeFormat(language, { day: 'numeric', month: 'long', timeZone: 'UTC' });
  return ENGLISH.map((_, month) => {
    const parts = format.formatToParts(Date.UTC(2000, month));
    return parts.find(({ type }) => type === 'month')!.value.toLowerCase();
  });
}

/** The month, from 1, that a name or its start stands for; 0 for none, or where languages disagree. */
export function monthNamed(name: string): number {
  const start = name.toLowerCase();
  const english = ENGLISH.findIndex((month) => month.startsWith(start));
  if (english >= 0) return english + 1;
  // Loading the other languages takes longer than reading a small file.
  otherNames ??= OTHER_LANGUAGES.map(namesIn);
  const months = new Set(
    otherNames.flatMap((names) => names.flatMap((each, at) => (each.startsWith(start) ? at : []))),
  );
  return months.size === 1 ? [...months][0]! + 1 : 0;
}
