// COUNTIF and its kin.
import { type Cells, haveSameShape, type Matrix, Range } from '../arrays';
import { spend, unsure } from '../limits';
import { CellError, compare, parseNumber, type Scalar, toError, toKey, toPlain, VALUE_ERROR } from '../values';
import { average, max, type Statistic, sum } from './aggregates';
import { define, type Definition, type Definitions, defineRepeating } from './define';
import { hasWildcards, toFinder } from './wildcards';

interface Criterion {
  matches(value: Scalar): boolean;
  /** The one text or truth that matches, if an index can find it. */
  only?: Scalar;
}

type Condition = [Cells, Scalar];

const ORDERS: Record<string, (order: number) => boolean> = {
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};
const STEPS_PER_TEST = 2;

function parseOperand(text: string): Scalar {
  if (/^(?:true|false)$/i.test(text)) return /^t/i.test(text);
  return /^#[A-Z/0]+[!?A]$/i.test(text) ? toError(text) : (parseNumber(text) ?? text);
}

function equalTo(wanted: Scalar): Criterion {
  const key = toKey(wanted);
  // A number also matches a text that spells it.
  if (typeof wanted === 'number')
    return { matches: (value) => (typeof value === 'string' ? Number(value.trim() || NaN) : toKey(value)) === key };
  if (typeof wanted !== 'string' || !hasWildcards(wanted))
    return { matches: (value) => toKey(value) === key, only: wanted };
  const find = toFinder(wanted, true);
  return { matches: (value) => typeof value === 'string' && find(value) >= 0 };
}

function parseCriterion(criterion: Scalar): Criterion {
  if (typeof criterion !== 'string') return equalTo(criterion ?? 0);
  if (criterion === '') return { matches: (value) => value === null || value === '' };
  const [operator] = /^(?:<>|[<>]=?|=)?/.exec(criterion)!;
  const text = criterion.slice(operator.length);
  if (text === '' && !(operator in ORDERS)) return { matches: (value) => (value === null) === (operator === '=') };
  const operand = parseOperand(text);
  if (operator === '' || operator === '=') return equalTo(operand);
  if (operator === '<>') {
    const equal = equalTo(operand);
    return { matches: (value) => typeof value !== typeof operand || !equal.matches(value) };
  }
  if (operand instanceof CellError || text === '') unsure('a comparison with nothing, or with an error');
  const holds = ORDERS[operator]!;
  return { matches: (value) => typeof value === typeof operand && holds(compare(toPlain(value), operand)) };
}

/** The places that meet all conditions, up to `length`, and whether the blanks after them do. */
function select(conditions: Condition[], summed?: Matrix): { places: number[]; length: number; takesBlanks: boolean } {
  const tests = conditions.map(([cells, criterion]) => {
    if (!(cells instanceof Range)) unsure('a value in place of a range');
    return { matrix: cells.matrix(), criterion: parseCriterion(criterion) };
  });
  const length = Math.max(summed?.count ?? 0, ...tests.map(({ matrix }) => matrix.count));
  const indexed = tests.find(({ criterion }) => criterion.only !== undefined);
  const candidates = indexed?.matrix.find(indexed.criterion.only as Scalar);
  const count = candidates?.length ?? length;
  spend(count * tests.length * STEPS_PER_TEST);
  const places: number[] = [];
  for (let at = 0; at < count; at++) {
    const place = candidates ? candidates[at]! : at;
    if (tests.every(({ matrix, criterion }) => criterion.matches(matrix.item(place)))) places.push(place);
  }
  return { places, length, takesBlanks: tests.every(({ criterion }) => criterion.matches(null)) };
}

function countWhere(conditions: Condition[]): Scalar {
  const [first] = conditions[0]!;
  if (!conditions.every(([cells]) => haveSameShape(cells, first))) return VALUE_ERROR;
  const { places, length, takesBlanks } = select(conditions);
  return places.length + (takesBlanks ? first.size - length : 0);
}

function summarizeWhere(statistic: Statistic, summed: Cells, conditions: Condition[]): Scalar {
  if (!conditions.every(([cells]) => haveSameShape(cells, summed))) return VALUE_ERROR;
  const matrix = summed.matrix();
  const values = select(conditions, matrix).places.map((place) => toPlain(matrix.item(place)));
  return statistic(values.filter((value) => typeof value === 'number'));
}

/** Only the first cell of the third range counts: it takes the shape of the first range. */
const withOneCondition = (statistic: Statistic): Definition =>
  define(['cells', 'valueOrError'], ['cells'], (tested, criterion, summed = tested) => {
    if (!(summed instanceof Range)) unsure('a value in place of a range');
    return summarizeWhere(statistic, summed.slice(0, 0, tested.rows, tested.columns), [[tested, criterion]]);
  });

const withConditions = (statistic: Statistic): Definition =>
  defineRepeating(['cells'], ['cells', 'valueOrError'], (conditions, summed) =>
    summarizeWhere(statistic, summed, conditions),
  );

export const CONDITIONAL: Definitions = {
  COUNTIF: define(['cells', 'valueOrError'], [], (...condition) => countWhere([condition])),
  COUNTIFS: defineRepeating([], ['cells', 'valueOrError'], countWhere),
  SUMIF: withOneCondition(sum),
  SUMIFS: withConditions(sum),
  AVERAGEIF: withOneCondition(average),
  AVERAGEIFS: withConditions(average),
  MAXIFS: withConditions(max),
};
