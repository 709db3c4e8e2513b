const words = (list: string): string[] => list.trim().split(/\s+/);

/** The currencies of ISO 4217. They are listed because the list in `Intl` differs between engines. */
const CURRENT_CODES = words(`
  AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BRL BSD BTN BWP BYN BZD CAD CDF
  CHF CLF CLP CNY COP CRC CUC CUP CVE CZK DJF DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD GNF GTQ
  GYD HKD HNL HTG HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP LKR LRD
  LSL LYD MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP
  PKR PLN PYG QAR RON RSD RUB RWF SAR SBD SCR SDG SEK SGD SHP SLE SLL SOS SRD SSP STN SVC SYP SZL THB TJS TMT
  TND TOP TRY TTD TWD TZS UAH UGX USD UYU UZS VED VES VND VUV WST XAF XCD XCG XDR XOF XPF YER ZAR ZMW ZWG ZWL`);
/** Metals, funds and units of account. */
const FUND_CODES = words('BOV CHE CHW COU MXV USN UYI UYW XAG XAU XPD XPT XSU XUA');
/** Withdrawn codes that older files hold. */
const FORMER_CODES = words('ATS BEF BYR CYP DEM EEK ESP FIM FRF GRD HRK IEP ITL LTL LVL MTL NLG PTE SIT SKK');
/** What banks write in place of a code. */
const ABBREVIATIONS = words('CNH RMB NIS RM Rp Rs KSh Ksh');

/** The currencies that are written in two or three ASCII letters. */
export const CURRENCY_CODES = new Set([...CURRENT_CODES, ...FUND_CODES, ...FORMER_CODES, ...ABBREVIATIONS]);

/** These more often start a name than an amount: `TOP 10`, `PHP 8.1`, `RON 95`, `RM 101`. */
export const WORD_LIKE_CURRENCIES = new Set([
  ...words(
    'ALL AMD BAM BOB BSD CHE COP COU CRC CUP DOP ERN GEL MAD MDL MOP PEN PHP RON SCR SDG SOS SSP SVC TOP TRY USN R RM',
  ),
  ...FORMER_CODES,
]);

/** Signs that name one currency only. `$`, `¥` and `kr` name several, so each equals only itself. */
const SYNONYMS = new Map(
  Object.entries({
    '€': 'EUR',
    '£': 'GBP',
    US$: 'USD',
    R$: 'BRL',
    '₹': 'INR',
    '₪': 'ILS',
    zł: 'PLN',
    Kč: 'CZK',
    '￥': '¥',
  }),
);

/** One name for the spellings of a currency: `€` and `EUR`, or `kr` and `kr.`. */
export const currencyName = (written: string): string => SYNONYMS.get(written) ?? written.replace(/\.$/, '');
