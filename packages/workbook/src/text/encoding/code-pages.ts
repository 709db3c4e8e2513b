/** How a language is written. Its letters beyond ASCII are listed with the most frequent first. */
export type WritingSystem =
  | { script: 'latin' | 'alphabet'; letters: string }
  /** `everyday` is the range of byte pairs in which the code page keeps the characters in daily use. */
  | { script: 'characters'; letters: string; everyday: [first: number, last: number] };

export interface CodePage {
  encoding: string;
  /** How much rarer than Windows-1252 its files are, in bits. */
  rarity: number;
  writingSystems: WritingSystem[];
}

const latin = (...languages: string[]): WritingSystem[] => languages.map((letters) => ({ script: 'latin', letters }));
const alphabet = (...languages: string[]): WritingSystem[] =>
  languages.map((letters) => ({ script: 'alphabet', letters }));
const characters = (letters: string, first: number, last: number): WritingSystem[] => [
  { script: 'characters', letters, everyday: [first, last] },
];

const WESTERN = latin(
  'éèàêçôîâûùëïœü', // French
  'üäößé', // German
  'óíáéñúü', // Spanish
  'ãçáéíóêõúâôà', // Portuguese
  'àèùòéì', // Italian
  'äöåé', // Swedish and Finnish
  'øåæé', // Danish and Norwegian
  'ëéïèöü', // Dutch
  'óéàíèòçúïü', // Catalan
  'áíóðæöúéþý', // Icelandic
  'éüöäáóíñèçãøåúàßôêâæëïõîòùûìšžœÿ', // names from all over
);
const CENTRAL = latin(
  'íáéěýřčžšůúňťďó', // Czech
  'áíýčéžšúľťňôóäďĺŕ', // Slovak
  'łęąóżśćńź', // Polish
  'áéóöőíüúű', // Hungarian
  'čšžćđ', // Croatian, Serbian and Slovene
  'ăţşîâ', // Romanian
);
const CYRILLIC = alphabet(
  'оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё', // Russian
  'оаніивтерсклудмпязьгбчхцйжюшєїфщґ', // Ukrainian
  'аоеинтрсвлкдпмузјъягбчцшжфхщњйћљюђџ', // Bulgarian and Serbian
);
const GREEK = alphabet('αοιετνρσκπμςυληίάόέγδωήύχθφώβξζψϊΐϋ');

// Beside the commonest characters of prose, these lists hold those of names, places and column headers.
const SIMPLIFIED =
  '的一是不了在人有我他这中大来上国个到说们为子和你地出道也时年得就那要下以生会自之家学对可里后小心多天能都成发当动面起定分' +
  '名称数量金额日期姓单价号码编类型品产市省区县公司部门合计总月销售入本用工业务行东西南北京海州山江广深王李张刘陈备注址电话性别男女城';
const TRADITIONAL =
  '的一是不了在人有我他這中大來上國個到說們為子和你地出道也時年得就那要下以生會自之家學對可裡後小心多天能都成發當動面起定分' +
  '名稱數量金額日期姓單價號碼編類型品產市區縣公司部門合計總月銷售入本用工業務行東西南北台臺高雄新港王李張林陳備註址電話性別男女城';
const JAPANESE =
  '日一国会人年大十二本中長出三同時事自行社見月分後前生間上東地合市内定学高金部者業用理' +
  '名氏称数量額付単価番号品商計売入住所電話性別男女都道府県区町村京阪田山川藤木佐井野備考';
const KOREAN =
  '이다의는에을하가고지로기한사서은도를대자리시수인어정일아나구부전해상주적제성보스장원국소동' +
  '명름번호금액량날짜단품목합계월년매출산울경광천남여김박최강영민진화비용역공업분류내과학';

export const CODE_PAGES: CodePage[] = [
  { encoding: 'windows-1252', rarity: 0, writingSystems: WESTERN },
  { encoding: 'windows-1250', rarity: 3, writingSystems: CENTRAL },
  { encoding: 'windows-1251', rarity: 2, writingSystems: CYRILLIC },
  { encoding: 'windows-1253', rarity: 4, writingSystems: GREEK },
  { encoding: 'windows-1254', rarity: 3, writingSystems: latin('ıüşçğöİâîû') },
  { encoding: 'windows-1255', rarity: 5, writingSystems: alphabet('יוהלארתמבשנעםדקחפסכןטגצזךףץ') },
  { encoding: 'windows-1256', rarity: 5, writingSystems: alphabet('اليمونرتبةدعسفكهقحأجشطصإىخزضثذغئءظآؤپچگکژ') },
  { encoding: 'windows-1257', rarity: 6, writingSystems: latin('šėųžįąūčę', 'āēīšūņļžķģč', 'äõüöšž') },
  {
    encoding: 'windows-874',
    rarity: 5,
    writingSystems: alphabet('านรอกเ่งมัยี้ลวิดทสตะบปคแหพขจใไชืุู็โ์ำึผถซศณธษฟภญฐฉฝฮฏฎฤๆ๊๋ฬฑฒ'),
  },
  { encoding: 'shift_jis', rarity: 2, writingSystems: characters(JAPANESE, 0x889f, 0x9872) },
  { encoding: 'gb18030', rarity: 2, writingSystems: characters(SIMPLIFIED, 0xb0a1, 0xd7f9) },
  { encoding: 'big5', rarity: 3, writingSystems: characters(TRADITIONAL, 0xa440, 0xc67e) },
  { encoding: 'euc-kr', rarity: 2, writingSystems: characters(KOREAN, 0xb0a1, 0xc8fe) },
  { encoding: 'euc-jp', rarity: 7, writingSystems: characters(JAPANESE, 0xb0a1, 0xcfd3) },
  { encoding: 'iso-8859-2', rarity: 7, writingSystems: CENTRAL },
  { encoding: 'iso-8859-7', rarity: 9, writingSystems: GREEK },
  { encoding: 'koi8-r', rarity: 9, writingSystems: CYRILLIC },
  { encoding: 'cp866', rarity: 7, writingSystems: CYRILLIC },
  // Excel's "CSV (MS-DOS)" and "CSV (Macintosh)".
  { encoding: 'cp850', rarity: 7, writingSystems: WESTERN },
  { encoding: 'macintosh', rarity: 7, writingSystems: WESTERN },
];
