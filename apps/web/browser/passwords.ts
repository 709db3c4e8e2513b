import { EparseError } from '@eparse/core';
import { input, isCancelled, part } from '@eparse/report/viewer';

const dialog = part('unlock') as HTMLDialogElement;

const lacksPassword = (error: unknown): boolean =>
  error instanceof EparseError && (error.code === 'password-needed' || error.code === 'password-wrong');

function ask(question: string, signal: AbortSignal): Promise<string> {
  part('unlock-question').textContent = question;
  Object.assign(input('password'), { value: '', readOnly: false }).focus();
  return new Promise((resolve, reject) => {
    signal.onabort = () => reject(signal.reason as Error);
    dialog.onsubmit = (event) => {
      event.preventDefault();
      part('unlock-question').textContent = 'Checking the password…';
      input('password').readOnly = true;
      resolve(input('password').value);
    };
  });
}

type Read<Result> = (password?: string, signal?: AbortSignal) => Promise<Result>;

/** The dialog stays open while a password is checked, so that no key reaches the page behind it. */
async function askUntilRight<Result>(fileName: string, read: Read<Result>): Promise<Result> {
  const skipping = new AbortController();
  dialog.oncancel = part('skip-file').onclick = () => skipping.abort();
  dialog.showModal();
  try {
    for (let question = `${fileName} needs a password.`; ; question = `That password does not open ${fileName}.`) {
      try {
        return await read(await ask(question, skipping.signal), skipping.signal);
      } catch (error) {
        if (isCancelled(error))
          throw new EparseError('password-needed', 'it needs its password. Open it again to give that.');
        if (!lacksPassword(error)) throw error;
      }
    }
  } finally {
    input('password').value = '';
    dialog.close();
  }
}

/** Reads a file, and asks for its password if it has one. */
export async function withPassword<Result>(fileName: string, read: Read<Result>): Promise<Result> {
  try {
    return await read();
  } catch (error) {
    if (lacksPassword(error)) return askUntilRight(fileName, read);
    throw error;
  }
}
