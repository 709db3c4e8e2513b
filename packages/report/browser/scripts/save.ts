// The two ways in which text leaves the page: the clipboard, and a download.
import { element } from './dom';

/** Long enough for the browser to start the download. */
const KEPT_MILLISECONDS = 60_000;

export function download(fileName: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  element('a', { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MILLISECONDS);
}

/** A button that copies the text of `source`. */
export function copyButton(source: HTMLElement, onCopy?: () => void): HTMLButtonElement {
  const button = element('button', { type: 'button', ariaLive: 'polite' }, 'Copy');
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(source.textContent);
      button.textContent = 'Copied';
    } catch {
      // A page served over plain http has no clipboard.
      getSelection()?.selectAllChildren(source);
      button.textContent = 'Selected';
    }
    onCopy?.();
  }
  button.addEventListener('click', () => void copy());
  return button;
}
