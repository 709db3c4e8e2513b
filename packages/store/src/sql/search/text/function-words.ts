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
