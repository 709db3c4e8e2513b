// A question and a label may name one kind of figure in quite different words.
import { fold } from './tokens';

/** Flags. */
export const Topic = { Whole: 1, Share: 2, Change: 4, Number: 8 } as const;

const WHOLE =
  /^(all|both|overall|alle|tous|toutes|tod[oa]s)\b|\b(tota(l|ux)|(ins)?gesamt|ensemble)|итого|всего|[合总総][计計]/;
const PERCENT = /%|p(er|our|or) ?cent|pro[cz]ent|процент|百分/;
/** A label such as `Rate` may be of any unit, but a question with it may well want a percentage. */
const SHARE = /\b(proportion|share|rate|taux|part|tasa)s?\b|anteil|quote|доля|率|比|割合/;
const CHANGE =
  /\b(chang|[id][ne]creas|gr[eo]w|varia[ntcz]|differ|declin|r[io]sen?\b|fell|drop|evolu|hausse|baisse|aument)|ander(ung|t)|измен|[增増减減]/;
const NUMBER =
  /\b(how (many|much)|number of|amount|combien|wie ?viel|[cq]uant[oaie]|hoeveel)|сколько|多少|いく[つら]|얼마/;

const flag = (topic: number, isSet: boolean): number => (isSet ? topic : 0);

export function readLabelTopics(label: string): number {
  const text = fold(label);
  return (
    flag(Topic.Whole, WHOLE.test(text)) | flag(Topic.Share, PERCENT.test(text)) | flag(Topic.Change, CHANGE.test(text))
  );
}

/** One that names two years asks what changed between them. */
export function readQuestionTopics(question: string): number {
  const text = fold(question);
  const isShare = PERCENT.test(text) || SHARE.test(text);
  const isChange = CHANGE.test(text) || new Set(text.match(/\b(19|20)\d\d\b/g)).size > 1;
  return flag(Topic.Share, isShare) | flag(Topic.Change, isChange) | flag(Topic.Number, isShare || NUMBER.test(text));
}
