// The words that say how a query is meant.
import { fold } from './tokens';

const toSet = (...lines: string[]): Set<string> => new Set(lines.flatMap((words) => fold(words).split(' ')));

/** They make a query a question. */
export const QUESTION_WORDS = toSet(
  'how what which when where who whom whose why please',
  'combien quel quelle quels quelles quand qui quoi',
  'wie wieviel wieviele welche welcher welches wann wer wo',
  'cuál cuáles cuánto cuánta cuántos cuántas cuándo dónde quién qual quais quanto quanta quantos quantas quale quali quanti quante',
  'hoeveel wat welke wanneer сколько какой какая какое какие каков какова когда кто где',
  '多少 什么 什麼 哪 哪些 哪个 哪里 几 谁 如何 请问 吗 呢 何 いくら いくつ どれ どの どこ いつ 誰 얼마 무엇 몇',
);

/** They cost a hit nothing if it lacks them. */
export const FUNCTION_WORDS = toSet(
  ...QUESTION_WORDS,
  'a an and are as at be been by did do does for from had has have in is its many much of on or that the their there this to was were with',
  'about across also among any being between could during having into me should such than these they those will would',
  'au aux dans de des du en est et était il la le les par pour sont sur un une',
  'das dem den der die für gab es hoch im ist nach sind und viel viele von war waren',
  'del el era fue las los para por que y da di foi het van в и на был была было',
  '的 是 在 和 了 中 为 有 の は が を に と で か です',
);

/** Flags. A question and a label may name one kind of figure in quite different words. */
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
