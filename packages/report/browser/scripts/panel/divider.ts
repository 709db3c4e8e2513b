// The bar between the sheet and the table panel. Dragging it, or the arrow keys, share the room between them.
import { part } from '../dom';

const MIN_PERCENT = 20;
const MAX_PERCENT = 80;
const KEY_STEPS: Record<string, number> = { ArrowUp: 5, ArrowLeft: 5, ArrowDown: -5, ArrowRight: -5 };

export function startDivider(): void {
  const divider = part('divider');
  const workspace = divider.parentElement!;

  function setPanelSize(percent: number): void {
    divider.ariaValueNow = String(Math.round(Math.min(MAX_PERCENT, Math.max(MIN_PERCENT, percent))));
    workspace.style.setProperty('--panel-size', `${divider.ariaValueNow}%`);
  }

  divider.addEventListener('pointerdown', (event) => {
    event.preventDefault();
    divider.setPointerCapture(event.pointerId);
  });
  divider.addEventListener('pointermove', ({ pointerId, clientX, clientY }) => {
    if (!divider.hasPointerCapture(pointerId)) return;
    const { right, bottom, width, height } = workspace.getBoundingClientRect();
    const isSideBySide = getComputedStyle(workspace).flexDirection === 'row';
    setPanelSize(100 * (isSideBySide ? (right - clientX) / width : (bottom - clientY) / height));
  });
  divider.addEventListener('keydown', (event) => {
    const step = KEY_STEPS[event.key];
    if (step === undefined || event.altKey) return;
    event.preventDefault();
    setPanelSize(Number(divider.ariaValueNow) + step);
  });
}
