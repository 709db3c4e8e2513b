/** The largest count from 1 through `max` that fits, or else 1. It tries few counts when `guess` is near. */
export function largestFitting(max: number, guess: number, fits: (count: number) => boolean): number {
  let [good, bad] = [1, max + 1];
  for (let probe = Math.min(guess, max), step = 1; bad - good > 1; step *= 2) {
    if (probe <= good || probe >= bad) probe = Math.floor((good + bad) / 2);
    if (fits(probe)) [good, probe] = [probe, probe + step];
    else [bad, probe] = [probe, probe - step];
  }
  return good;
}
