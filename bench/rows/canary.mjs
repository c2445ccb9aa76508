import { mean } from 'simple-statistics';
import { mannWhitney, upperTail } from '../../src/stats/mann-whitney.ts';
import { judgeCanary } from '../../src/tasks/canary/judge.ts';
import { createSimulator } from '../../test/support/simulate.ts';

const TRIALS = 1000;
const METRICS = 10;
const SEED = 20_260_101;
/** The spread of a series with lag-1 correlation 0.8 that gets 5% of fresh noise at each step. */
const NOISY = 0.05 / Math.sqrt(1 - 0.8 ** 2);

const rollBackIf = (isBad) => (metrics) => (metrics.some(isBad) ? 'rollback' : 'proceed');
const JUDGES = {
  ours: (metrics) => judgeCanary(metrics).decision,
  threshold: rollBackIf(({ baseline, canary }) => mean(canary) > 1.1 * mean(baseline)),
  'Mann-Whitney': rollBackIf(({ baseline, canary }) => upperTail(mannWhitney(canary, baseline).z) < 0.01),
};

/** For each judge, the share of trials that ended in each decision. All judge the same series. */
function simulate({ spread, ...regression }) {
  const series = createSimulator(SEED);
  const trials = Array.from({ length: TRIALS }, () =>
    Array.from({ length: METRICS }, (_, index) => ({
      name: `metric ${index}`,
      direction: 'increase',
      critical: true,
      baseline: series({ spread }),
      canary: series({ spread, ...(index === 0 && regression) }),
    })),
  );
  return Object.entries(JUDGES).map(([name, judge]) => {
    const decisions = trials.map(judge);
    const share = (decision) => decisions.filter((one) => one === decision).length / TRIALS;
    return { name, proceed: share('proceed'), rollback: share('rollback') };
  });
}

const percent = (share) => `${(100 * share).toFixed(1)}%`;

function unchanged(name, figure, shape) {
  return {
    name,
    figure,
    target: 'at most 2% roll back, at least 80% proceed',
    measure: () => {
      const results = simulate(shape);
      const show = (one) =>
        `${one.name}: ${percent(one.rollback)} roll back, ${percent(one.proceed)} proceed`;
      return {
        text: results.map(show).join('; '),
        isMet: results[0].rollback <= 0.02 && results[0].proceed >= 0.8,
      };
    },
  };
}

function regressed(name, figure, shape, least) {
  return {
    name,
    figure,
    target: least ? `at least ${100 * least}% stopped` : 'none',
    measure: () => {
      const results = simulate(shape);
      return {
        text: results.map((one) => `${one.name}: ${percent(1 - one.proceed)} stopped`).join('; '),
        isMet: least && 1 - results[0].proceed >= least,
      };
    },
  };
}

export const canaryRows = [
  unchanged('canary-unchanged', 'Ten unchanged metrics, 5% noise', {}),
  regressed('canary-shift', 'One of them 20% worse', { shift: 0.2 }, 0.95),
  regressed('canary-late', 'One of them 30% worse in the last fifth', { shift: 0.3, from: 48 }),
  regressed('canary-drift', 'One of them drifting to 30% worse over the second half', {
    shift: 0.3,
    from: 30,
    gradual: true,
  }),
  unchanged('noisy-unchanged', 'Ten unchanged metrics, 8.3% noise', { spread: NOISY }),
  regressed('noisy-shift', 'One of them 20% worse', { spread: NOISY, shift: 0.2 }, 0.95),
];
