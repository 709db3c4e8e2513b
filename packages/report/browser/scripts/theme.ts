import { onClick, part } from './dom';

/** The page follows the system until the button is pressed. */
export function startTheme(): void {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const { dataset } = document.documentElement;
  const isDark = (): boolean => (dataset.theme ? dataset.theme === 'dark' : system.matches);
  const update = (): void => part('theme').setAttribute('aria-pressed', String(isDark()));
  onClick('theme', () => {
    dataset.theme = isDark() ? 'light' : 'dark';
    update();
  });
  system.addEventListener('change', update);
  update();
}
