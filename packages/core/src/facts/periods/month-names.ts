const LANGUAGES = ['en', 'fr', 'de', 'es', 'pt', 'it', 'nl', 'sv', 'ru', 'ar'];
/** Their short names are too often words of the languages above. */
const LANGUAGES_IN_FULL = ['pl', 'tr', 'id'];
/** Usual spellings that `Intl` does not give. */
const OTHER_NAMES = { janner: 1, maerz: 3, mrz: 3, juill: 7, setiembre: 9 };
const SHORT_LENGTH = 3;

/** Capitals and typewriters drop accents. */
const toKey = (name: string): string =>
  /^[a-z]*$/i.test(name)
    ? name.toLowerCase()
    : name
        .toLowerCase()
        .normalize('NFD')
        .replace(/[\u0300-\u036f\u0653-\u0655.]/g, '');

function listMonthNames(): Map<string, number> {
  const names = new Map(Object.entries(OTHER_NAMES));
  for (const language of [...LANGUAGES, ...LANGUAGES_IN_FULL]) {
    const isShortened = LANGUAGES.includes(language);
    // After a day, Russian puts the month in another case.
    const forms = [{ month: 'long' }, { month: 'short' }, { month: 'long', day: 'numeric' }] as const;
    for (const form of language === 'ru' ? forms : forms.slice(0, isShortened ? 2 : 1)) {
      const format = new Intl.DateTimeFormat(language, { ...form, timeZone: 'UTC' });
      for (let month = 1; month <= 12; month++) {
        const name = toKey(format.format(Date.UTC(2001, month - 1, 1))).replace(/[\d ]/g, '');
        names.set(name, month);
        // After `в`, a case that `Intl` does not give.
        if (language === 'ru') names.set(name.replace(/[ьяаи]?$/, 'е'), month);
        if (isShortened && language !== 'ar') names.set(name.slice(0, SHORT_LENGTH), month);
      }
    }
  }
  // French has two months that start so.
  names.delete('jui');
  return names;
}

let monthNames: Map<string, number> | undefined;

/** From 1 to 12, for a month's name or its abbreviation. The names are loaded on first use. */
export const findMonth = (word: string): number | undefined => (monthNames ??= listMonthNames()).get(toKey(word));
