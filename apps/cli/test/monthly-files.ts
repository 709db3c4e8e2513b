// A supplier's monthly workbook. Its table moves and grows, and has a column of workings that is no part of it.
import { xlsxOf } from '@eparse/testing';

const PARTS = ['Bolt', 'Hinge', 'Bracket', 'Washer', 'Spring'];
const REMARKS = [
  'Prices are in euros, before tax.',
  'The depot was closed for a week.',
  'Sent again with corrections.',
];

export const monthName = (month) => `${2025 + Math.floor(month / 12)}-${String((month % 12) + 1).padStart(2, '0')}`;

/** The rows that should come out of a month's file. Months count from 0. */
export const orders = (month) =>
  Array.from({ length: 5 + month }, (_, index) => {
    const quantity = 10 + ((17 * index + 29 * month) % 90);
    return [
      `A-${month + 1}${String(index + 1).padStart(2, '0')}`,
      PARTS[(index + month) % 5],
      quantity,
      quantity * 2.25,
    ];
  });

export function monthlyWorkbook(month, header = ['Order', 'Part', 'Quantity', 'Amount']) {
  const rows = orders(month);
  const sum = (column) => rows.reduce((total, row) => total + row[column], 0);
  const top = [['Orders'], ['Month', monthName(month)], ...REMARKS.slice(0, month % 4).map((remark) => [remark]), []];
  const table = [
    [...header, 'check'],
    ...rows.map((row, index) => (index % 3 === 1 ? row : [...row, row[3] / row[2]])),
    ['Total', null, sum(2), sum(3)],
  ];
  const returns = [[], [], ['Returns'], ['Reason', 'Cases'], ['Damaged', 2 + month], ['Late', 1]];
  return xlsxOf({ Orders: [...top, ...table, ...returns] }, ({ worksheets: [sheet] }) => {
    const last = top.length + table.length;
    for (const row of [1, top.length + 1, last, last + 3, last + 4]) sheet.getRow(row).font = { bold: true };
    for (let row = top.length + 2; row <= last; row++) sheet.getCell(row, 4).numFmt = '#,##0.00';
  });
}
