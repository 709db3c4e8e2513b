/** What a font does to the meaning of its text. */
export interface RunFont {
  raised?: boolean;
  struck?: boolean;
}

const RAISED: Record<string, string> = { '+': '⁺', '-': '⁻', '−': '⁻' };
for (const [digit, raised] of [...'⁰¹²³⁴⁵⁶⁷⁸⁹'].entries()) RAISED[digit] = raised;

/** Joins the runs of a rich text, so that what the eye tells apart stays apart: 275¹ is not 2751. */
export class TextRuns {
  text = '';
  /** Whether any of the text is struck through. */
  isStruck = false;
  private endsStruck = false;

  add(run: string, { raised = false, struck = false }: RunFont = {}): void {
    if (run === '') return;
    // A price that is struck out and the one that replaces it are two numbers.
    if (struck !== this.endsStruck && !raised && /^\d/.test(run) && /\d/.test(this.text.slice(-1))) this.text += ' ';
    this.text += raised ? run.replace(/\d|^[+−-](?=\d)/g, (character) => RAISED[character]!) : run;
    this.endsStruck = struck;
    this.isStruck ||= struck && run.trim() !== '';
  }

  clear(): void {
    this.text = '';
    this.isStruck = this.endsStruck = false;
  }
}

/** In the binary formats, each run says at which character its font starts. */
export function joinRuns(text: string, runs: readonly { start: number; font: RunFont | undefined }[]): TextRuns {
  const joined = new TextRuns();
  let [at, font]: [number, RunFont | undefined] = [0, undefined];
  for (const run of runs) {
    if (run.start < at) continue;
    joined.add(text.slice(at, run.start), font);
    [at, font] = [run.start, run.font];
  }
  joined.add(text.slice(at), font);
  return joined;
}
