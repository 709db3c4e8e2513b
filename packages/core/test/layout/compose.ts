// Composes the kind of sheet that offices keep: several small tables with titles, notes and stray cells.
import { formatArea } from '@eparse/workbook';
import { sheetOf } from '../draw';

const LANGUAGES = [
  {
    labels: ['North', 'South', 'Harbour', 'Old town', 'Airport', 'Mill lane', 'Uplands', 'Riverside', 'West end'],
    names: ['Units', 'Net price', 'Hours', 'Share', 'Cost', 'Stock', 'Budget'],
    states: ['open', 'closed', 'on hold', 'late'],
    words: { corner: 'Depot', state: 'Status', owner: 'Owner', date: 'Opened', total: 'Total', section: 'Region' },
    title: 'Deliveries by depot',
    notes: ['Source: till rolls.', 'The figures for the last month are not final.', '* Without returns'],
  },
  {
    labels: ['Север', 'Юг', 'Порт', 'Старый город', 'Аэропорт', 'Заречье', 'Центр', 'Слобода', 'Вокзал'],
    names: ['Штук', 'Цена', 'Часы', 'Доля', 'Затраты', 'Остаток', 'Бюджет'],
    states: ['открыт', 'закрыт', 'в работе', 'отложен'],
    words: { corner: 'Склад', state: 'Статус', owner: 'Владелец', date: 'Дата', total: 'Итого', section: 'Округ' },
    title: 'Поставки по складам',
    notes: ['Источник: учёт склада.', 'Данные за последний месяц предварительные.', '* Без возвратов'],
  },
  {
    labels: ['北区', '南区', '港区', '旧市街', '空港', '川沿い', '中央', '高台', '駅前'],
    names: ['数量', '単価', '時間', '割合', '費用', '在庫', '予算'],
    states: ['営業中', '閉鎖', '保留', '遅延'],
    words: { corner: '拠点', state: '状態', owner: '担当', date: '開設日', total: '合計', section: '地域' },
    title: '拠点別の出荷',
    notes: ['出典：倉庫台帳', '最終月は速報値です。', '※返品を除く'],
  },
];

/** A function that gives whole numbers from `least` through `most`, the same ones for the same seed. */
function diceOf(seed) {
  let state = seed;
  return (least, most) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    const mixed = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) >>> 8;
    return least + (mixed % (most - least + 1));
  };
}

const range = (length) => Array.from({ length }, (_, index) => index);

/** One table with its captions. `moreRows` lengthens its body and changes nothing else. */
function composeBlock(seed, { labels, names, states, words, title, notes }, isStyled, moreRows) {
  const roll = diceOf(seed);
  const oneIn = (odds) => roll(1, odds) === 1;
  const bold = (text) => (isStyled && text && !'<^'.includes(text) ? `**${text}**` : text);
  const kind = ['list', 'list', 'years', 'groups', 'words'][roll(0, isStyled ? 4 : 3)];
  const figures = { list: roll(1, 4), years: roll(2, 5), groups: 4, words: 0 }[kind];
  const extras = { list: ['state', 'date'].filter(() => oneIn(3)), words: ['owner', 'state'] }[kind] ?? [];
  const [firstName, isMerged, hasHoles] = [roll(0, 3), isStyled && oneIn(2), figures > 2 && oneIn(3)];

  const header = {
    years: [[oneIn(2) ? '' : words.corner, ...range(figures).map((index) => String(2019 + index))]],
    groups: [
      [isMerged ? words.corner : '', '2024', isMerged ? '<' : '', '2025', isMerged ? '<' : ''],
      [isMerged ? '^' : words.corner, ...range(4).map((index) => names[firstName + (index % 2)])],
    ],
  }[kind] ?? [[words.corner, ...extras.map((name) => words[name]), ...names.slice(firstName, firstName + figures)]];

  const bodyRow = (index) => {
    const pick = diceOf(seed + index + 1);
    const extra = {
      state: states[pick(0, 3)],
      owner: `${labels[pick(0, 8)]} ${words.owner}`,
      date: `2024-03-${pick(10, 28)}`,
    };
    const figure = (column) =>
      hasHoles && column > 0 && pick(1, 6) === 1 ? '' : String(pick(1, 3000) / (column % 2 ? 4 : 1));
    return [
      labels[index] ?? `${labels[index % 9]} ${index}`,
      ...extras.map((name) => extra[name]),
      ...range(figures).map(figure),
    ];
  };
  const length = roll(3, 8);
  const body = range(length + moreRows).map(bodyRow);
  if (length > 5 && oneIn(3)) {
    body.splice(3, 0, ...(oneIn(2) ? [[]] : []), [bold(`${words.section} B`)]);
    body.unshift([bold(`${words.section} A`)]);
  }
  if (figures > 0 && oneIn(3)) {
    const total = [words.total, ...extras.map(() => ''), ...range(figures).map(() => String(roll(3000, 9000)))];
    body.push(...(oneIn(3) ? [[]] : []), total.map(bold));
  }

  const ownTitle = oneIn(3) ? null : `${title} ${String.fromCharCode(65 + (seed % 26))}`;
  const above = ownTitle ? [[bold(ownTitle)], ...(oneIn(3) ? [[]] : [])] : [];
  const ownNotes = notes.filter(() => oneIn(5));
  const table = [...header.map((row) => row.map(bold)), ...body];
  const rows = [...above, ...table, ...ownNotes.map((note) => [note])];
  const width = 1 + extras.length + figures;
  return {
    rows,
    width,
    first: above.length,
    height: table.length,
    headerRows: header.length,
    title: ownTitle,
    notes: ownNotes,
  };
}

/** A sheet and the tables that it was made of, in reading order. */
export function composeSheet(seed, { down = 0, across = 0, moreRows = 0 } = {}) {
  const roll = diceOf(seed);
  const [language, isStyled] = [LANGUAGES[roll(0, 2)], roll(0, 2) > 0];
  const rows = [];
  const put = (row, column, drawn) => ((rows[row] ??= [])[column] = drawn);
  const tables = [];
  for (let bands = roll(1, 3), top = down; bands > 0; bands--, top = rows.length + roll(1, 3)) {
    let left = across;
    for (let blocks = roll(1, 3); blocks > 0; blocks--) {
      const block = composeBlock(roll(0, 1e6), language, isStyled, moreRows);
      block.rows.forEach((cells, row) => cells.forEach((drawn, column) => put(top + row, left + column, drawn)));
      const { first, height, width, headerRows, title, notes } = block;
      const area = { top: top + first, left, bottom: top + first + height - 1, right: left + width - 1 };
      tables.push({ area, range: formatArea(area), headerRows, title, notes });
      left += width + roll(1, 2);
    }
    const scratchRow = top + roll(1, 3);
    if (roll(1, 3) === 1) put(scratchRow, left, String(roll(1, 999) / 8));
  }
  tables.sort((a, b) => a.area.top - b.area.top || a.area.left - b.area.left);
  return {
    sheet: sheetOf(rows),
    tables: tables.map(({ range, headerRows, title, notes }) => ({ range, headerRows, title, notes })),
  };
}
