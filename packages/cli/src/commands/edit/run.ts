import { editWorkbook, type WorkbookEditor } from '@eparse/edit';
import type { Context } from '../../context';
import { pick, toFlag } from '../../grammar/option';
import { UsageError } from '../../grammar/usage-error';
import { isSamePath } from '../../output/same-path';
import { readValue, splitAssignment } from './assignments';
import { EDIT_LIMIT_OPTIONS, EDIT_OPTIONS, type EditSettings } from './options';

type EditName = keyof typeof EDIT_OPTIONS;
type Edit = (workbook: WorkbookEditor) => void;

const isEditName = (name: string): name is EditName => name in EDIT_OPTIONS;

function readEdit(name: EditName, word: string): Edit {
  const flag = toFlag(name);
  if (name === 'set') {
    const [range, value] = splitAssignment(word, flag, 'Sales!B2=12');
    return (workbook) => workbook.set(range, readValue(value));
  }
  if (name === 'move' || name === 'defineName') {
    const [subject, target] = splitAssignment(word, flag, name === 'move' ? 'Sales!A1:C4=E1' : 'Rate=Sales!B2');
    return (workbook) => workbook[name](subject, target);
  }
  return (workbook) => workbook[name](word);
}

/** In the order in which their flags were typed. */
function readEdits(settings: EditSettings): Edit[] {
  const used = new Map<EditName, number>();
  const edits = settings.optionOrder.filter(isEditName).map((name) => {
    const index = used.get(name) ?? 0;
    used.set(name, index + 1);
    return readEdit(name, settings[name]![index]!);
  });
  if (edits.length === 0) throw new UsageError("there is no edit to make. Add one, such as --insert-rows 'Sales!5:6'.");
  return edits;
}

function checkOutput({ output, inPlace }: EditSettings, file: string): void {
  if (inPlace && output !== undefined) throw new UsageError('--in-place and -o exclude each other. Keep one.');
  if (inPlace) return;
  if (output === undefined) throw new UsageError('the result needs a place. Add -o new.xlsx, or --in-place.');
  if (output === '-' || /^[a-z][\w+]+:\/\/|[\\/]$/i.test(output))
    throw new UsageError('an edited workbook goes to a file. Give its name as -o.');
  if (isSamePath(file, output))
    throw new UsageError('-o is the workbook itself. To replace it, give --in-place instead.');
}

export async function run(settings: EditSettings, context: Context): Promise<void> {
  const [file, ...others] = [...(settings.file ?? []), ...settings.operands];
  if (file === undefined || others.length > 0) throw new UsageError('edit takes one workbook. Name exactly one.');
  const edits = readEdits(settings);
  checkOutput(settings, file);

  const limits = pick(settings, EDIT_LIMIT_OPTIONS);
  const workbook = await (file === '-'
    ? editWorkbook(process.stdin, { ...limits, fileName: '-' })
    : editWorkbook(file, limits));
  for (const edit of edits) edit(workbook);
  context.signal.throwIfAborted();
  await (settings.output === undefined ? workbook.saveInPlace() : workbook.save(settings.output));
  for (const warning of workbook.warnings) context.terminal.warn(warning, file);
}
