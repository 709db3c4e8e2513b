import { bookOf, calculated } from './workbooks';

const STOCK = [
  ['Part', 'Bin', 'Count', 'Price', 'Due'],
  ['Bolt', 'north', 10, 0.5, new Date('2024-01-31')],
  ['Nut', 'South', 20, 0.25, new Date('2024-02-29')],
  ['Pin*', 'NORTH', 30, 'n/a', new Date('2024-12-25T18:30:15Z')],
  ['Washer', null, '40', 2, null],
];

const RESULTS = [
  ['-2^2+10%*C2-8/2/2', 3],
  ['1-0.9-0.1', 0],
  ['0.1+0.2=0.3', true],
  ['C5+1&B5&TRUE', '41TRUE'],
  ['1/3&""', '0.333333333333333'],
  ['B5', 0],
  ['B2=B4', true],
  ['A2<A3', true],
  ['A2>99', true],
  ['D4*2', '#VALUE!'],
  ['C2/B5', '#DIV/0!'],
  ['Data!#REF!+1', '#REF!'],
  ['IF(C2>5,"many",TODAY())', 'many'],
  ['IF(C2>50,1)', false],
  ['IFERROR(1/0,"none")&_xlfn.IFNA(NA(),"!")', 'none!'],
  ['CHOOSE(2,"a","b")', 'b'],
  ['AND(C2:C4,OR(FALSE,NOT(0)))', true],
  ['ISERROR(1/0)+ISERR(NA())+ISBLANK(B5)+ISNUMBER(C5)+ISTEXT(C5)', 3],
  ['SUM(C:C)', 60],
  ['SUM(C2:D3,"5",TRUE)', 36.75],
  ['SUM(C2:INDEX(C2:C4,2))', 30],
  ['AVERAGE(C2:C5)+MAX(D:D)+MIN(C2:C4)+MEDIAN(C2:C4)', 52],
  ['AVERAGE(A2:A3)', '#DIV/0!'],
  ['COUNT(C2:D5)&COUNTA(B2:B5)&COUNTBLANK(B2:B6)', '632'],
  ['LARGE(C2:C4,1)-SMALL(C2:C4,2)+RANK(10,C2:C4)', 13],
  ['STDEV(C2:C4)+VAR(C2:C4)+QUARTILE(C2:C4,1)', 125],
  ['SUBTOTAL(9,C2:C4)', 60],
  ['SUMPRODUCT((B2:B5="north")*C2:C5)', 40],
  ['SUMPRODUCT(--(B:B=""))', 1_048_572],
  ['SUMIF(B:B,"north",C:C)', 40],
  ['SUMIF(B2:B5,"<>north",C2)', 20],
  ['SUMIFS(C2:C5,C2:C5,">"&C2,E2:E5,"<2024-03-01")', 20],
  ['COUNTIF(A2:A5,"*~*")&COUNTIF(A2:A5,"?u?")&COUNTIF(C2:C5,40)&COUNTIFS(B2:B5,"")', '1111'],
  ['SUM(COUNTIF(B2:B5,{"north","south"}))', 3],
  ['VLOOKUP("nut",A:D,4,FALSE)', 0.25],
  ['VLOOKUP("Screw",A2:D5,4,0)', '#N/A'],
  ['VLOOKUP(25,C2:D4,2)', 0.25],
  ['HLOOKUP("Count",A1:E3,3,FALSE)', 20],
  ['INDEX(A2:C5,MATCH("W*",A2:A5,0),1)', 'Washer'],
  ['LOOKUP(2,1/(B2:B5="north"),A2:A5)', 'Pin*'],
  ['_xlfn.XLOOKUP("north",B2:B5,C2:C5,,0,-1)', 30],
  ['_xlfn.XLOOKUP("west",B2:B5,C2:C5,"none")', 'none'],
  ['INDIRECT("C"&ROW(A3))*COLUMNS(A1:C1)', 60],
  ['ROUND(1.005*100,0)+ROUND(-2.5,0)+ROUNDUP(0.1+0.2,1)+ROUNDDOWN(19,-1)', 108.3],
  ['INT(-7.5)&MOD(-7,3)&CEILING(1.1,0.1)&FLOOR(7,2)', '-821.16'],
  ['SQRT(-1)', '#NUM!'],
  ['ROUND(PMT(5%,2,-1000),2)', 537.8],
  ['ROUND(NPV(10%,110,121),9)', 200],
  ['ROUND(IRR({-100,110}),9)', 0.1],
  ['LEFT(A2,2)&MID(A5,2,3)&RIGHT(A3)&LEN(A4)', 'Boasht4'],
  ['PROPER(TRIM("  o\'neil  straße "))&UPPER("ß")', "O'Neil Straßeß"],
  ['SUBSTITUTE("a-b-c","-","+",2)&FIND("t",A2)&SEARCH("S?E",A5)', 'a-b+c43'],
  ['TEXT(1234.5,"#,##0.00")&TEXT(E3," ddd d mmm yyyy")', '1,234.50 Thu 29 Feb 2024'],
  ['EDATE(E2,1)=E3', true],
  ['EOMONTH(E3,-1)=DATE(2023,14,0)', true],
  ['YEAR(E4)&MONTH(E4)&DAY(E4)&HOUR(E4)&MINUTE(E4)&SECOND(E4)&WEEKDAY(E4,2)', '202412251830153'],
  ['DATEDIF(E2,E4,"m")&NETWORKDAYS(E2,E3,E3)', '1021'],
  ['WORKDAY(E3,2)-E3', 4],
];

const UNCALCULATED = [
  ['TODAY()', 'the function TODAY'],
  ['IFERROR(RAND(),0)', 'the function RAND'],
  ['_xlfn.WEBSERVICE("x")', 'the function WEBSERVICE'],
  ['PLUS(1)', 'the function PLUS'],
  ['[1]Prices!A1', 'another workbook'],
  ['INDIRECT("[prices.xlsx]Prices!A1")', 'another workbook'],
  ['Rate*2', 'the name Rate'],
  ['"3/4/25"+1', 'a text that may be a number or a date'],
  ['VALUE("1,5")', 'a text that may be a number or a date'],
  ['TEXT(E2,"TT.MM.JJJJ")', 'the format TT.MM.JJJJ'],
  ['"Öl"<"Zink"', 'the order of texts'],
  ['SUM(C2:C4*2)', 'an array in a formula that is not an array formula'],
  ['ROUND(1)', 'the function ROUND with 1 arguments'],
  ['SUM(1;2', 'a formula that eparse cannot read'],
  ['REPT("ab",1E9)', 'a text longer than a cell holds'],
  ['SUMPRODUCT(ROW(A:A)*COLUMN(A1:Z1))', 'more work than the limit allows'],
];

let sheet;
const FORMULAS = [...RESULTS, ...UNCALCULATED].map(([formula]) => formula);
const addressOf = (formula) => `G${FORMULAS.indexOf(formula) + 1}`;
beforeAll(async () => {
  sheet = await calculated(
    bookOf({ Data: STOCK }, ({ worksheets: [data] }) => {
      for (const formula of FORMULAS) data.getCell(addressOf(formula)).value = { formula };
    }),
  );
});

test.each(RESULTS)('%s is %p', (formula, result) => {
  expect(sheet.causes[addressOf(formula)] ?? sheet.at(addressOf(formula))).toBe(result);
});

test.each(UNCALCULATED)('%s is blank, since it depends on %s', (formula, cause) => {
  expect([sheet.at(addressOf(formula)), sheet.causes[addressOf(formula)]]).toEqual([null, cause]);
});
