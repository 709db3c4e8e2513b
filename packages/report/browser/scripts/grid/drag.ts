import type { Point } from './geometry';

interface DragListeners {
  onMove: (point: Point) => void;
  /** `isCancelled` after Escape, or when the browser took the pointer over. */
  onEnd: (isCancelled: boolean) => void;
}

/** The room of the sticky heads, in pixels. A pointer over them scrolls back. */
const HEADS = { top: 24, left: 44 };
const MAX_SCROLL_PER_FRAME = 40;

/** How far a pointer is beyond either end, as a speed. */
function scrollSpeed(position: number, start: number, end: number): number {
  const beyond = Math.min(0, position - start) + Math.max(0, position - end);
  return Math.sign(beyond) * Math.min(MAX_SCROLL_PER_FRAME, Math.ceil(Math.abs(beyond) / 3));
}

/** Follows a pointer until it is let go, and scrolls the container while it is held beyond an edge. */
export function followDrag(start: PointerEvent, container: HTMLElement, { onMove, onEnd }: DragListeners): void {
  const listening = new AbortController();
  const { signal } = listening;
  let point: Point | undefined;

  function scroll(): void {
    if (signal.aborted) return;
    requestAnimationFrame(scroll);
    if (!point) return;
    const { top, left } = container.getBoundingClientRect();
    const across = scrollSpeed(point.clientX, left + HEADS.left, left + container.clientWidth - 4);
    const down = scrollSpeed(point.clientY, top + HEADS.top, top + container.clientHeight - 4);
    if (across === 0 && down === 0) return;
    container.scrollBy(across, down);
    onMove(point);
  }

  function end(isCancelled: boolean): void {
    listening.abort();
    onEnd(isCancelled);
  }

  function onKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    end(true);
  }

  // Otherwise the browser selects text as the pointer moves.
  start.preventDefault();
  addEventListener('pointermove', (event) => onMove((point = event)), { signal });
  addEventListener('pointerup', () => end(false), { signal });
  addEventListener('pointercancel', () => end(true), { signal });
  addEventListener('keydown', onKey, { signal, capture: true });
  scroll();
}
