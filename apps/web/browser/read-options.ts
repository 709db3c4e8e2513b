// The dialog that takes the place of the command line's reading flags.
import type { ReadOptions } from '@eparse/core';
import { element, fill, part, READ_OPTION_LABELS } from '@eparse/report/viewer';

type OptionName = keyof typeof READ_OPTION_LABELS;

const EXAMPLES: Record<OptionName, string> = {
  encoding: 'utf-8, windows-1252, shift_jis',
  delimiter: '; or tab',
  decimal: '. or ,',
  thousands: '. or , or a space',
  dateOrder: 'dmy, mdy or ymd',
};

/** Undefined if the person gives up. */
export function askReadOptions(fileName: string, present: ReadOptions): Promise<ReadOptions | undefined> {
  const dialog = part('read-as') as HTMLDialogElement;
  const fields = (Object.keys(EXAMPLES) as OptionName[]).map((name) =>
    element('input', { name, value: present[name] ?? '', placeholder: EXAMPLES[name], autocomplete: 'off' }),
  );
  part('read-as-question').textContent = `How is ${fileName} written?`;
  fill(
    part('read-options'),
    fields.map((field) => element('label', {}, READ_OPTION_LABELS[field.name as OptionName], field)),
  );
  dialog.returnValue = '';
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = () => {
      const given = fields.filter(({ value }) => value !== '').map(({ name, value }) => [name, value] as const);
      resolve(dialog.returnValue === 'read' ? Object.fromEntries(given) : undefined);
    };
  });
}
