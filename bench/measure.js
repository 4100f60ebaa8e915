import { readFileSync } from 'node:fs';

export const range = (length) => Array.from({ length }, (_, index) => index);

export const percentile = (values, share) =>
  Float64Array.from(values).sort()[Math.ceil(share * values.length) - 1];

export const median = (values) => percentile(values, 0.5);

/** In milliseconds. */
export async function timed(work) {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

export async function inTurn(count, work) {
  const results = [];
  for (const index of range(count)) results.push(await work(index));
  return results;
}

/** Measures two things by turns, so that a change in the machine's pace falls on both. */
export async function byTurns(rounds, ours, theirs) {
  const pairs = await inTurn(rounds, async (round) => [await ours(round), await theirs(round)]);
  return {
    value: median(pairs.map(([value]) => value)),
    baseline: median(pairs.map(([, baseline]) => baseline)),
  };
}

/** The most memory that a process has held, in MB. Only Linux keeps it. */
export const peakMemory = (pid) =>
  process.platform === 'linux'
    ? /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1] / 1024
    : NaN;
