import { part } from '../dom';

const stops = (): HTMLElement[] => [...part('list').querySelectorAll<HTMLElement>('summary, details[open] a')];

/** The list is one tab stop, however long it is. The arrow keys move inside it. */
export function setTabStop(stop: HTMLElement | undefined = stops()[0]): void {
  for (const old of part('list').querySelectorAll<HTMLElement>('[tabindex="0"]')) old.tabIndex = -1;
  if (stop) stop.tabIndex = 0;
}

function destination(key: string, from: HTMLElement): HTMLElement | undefined {
  const all = stops();
  const index = all.indexOf(from);
  const destinations: Record<string, HTMLElement | undefined> = {
    ArrowDown: all[index + 1] ?? from,
    ArrowUp: all[index - 1] ?? part('search'),
    Home: all[0],
    End: all.at(-1),
    ArrowLeft: from.closest('details')?.querySelector('summary') ?? undefined,
    ArrowRight: from,
  };
  return destinations[key];
}

function onListKey(event: KeyboardEvent): void {
  const from = event.target as HTMLElement;
  const to = event.altKey || event.metaKey ? undefined : destination(event.key, from);
  if (!to) return;
  event.preventDefault();
  if (from.matches('summary') && (event.key === 'ArrowLeft' || event.key === 'ArrowRight'))
    from.closest('details')!.open = event.key === 'ArrowRight';
  to.focus();
}

function onSearchKey(event: KeyboardEvent): void {
  if (event.isComposing || (event.key !== 'ArrowDown' && event.key !== 'Enter')) return;
  event.preventDefault();
  const all = stops();
  if (event.key === 'ArrowDown') return all[0]?.focus();
  const first = ['.to-table', '.to-sheet', 'summary'].flatMap(
    (kind) => all.find((stop) => stop.matches(kind)) ?? [],
  )[0];
  first?.focus();
  first?.click();
}

export function startKeys(): void {
  part('search').addEventListener('keydown', onSearchKey);
  part('list').addEventListener('keydown', onListKey);
  part('list').addEventListener('focusin', ({ target }) => {
    if (target !== part('list')) setTabStop(target as HTMLElement);
  });
}
