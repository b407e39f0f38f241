/** Edge error on the courtyard as its conditions become, one at a time, those of a game. */
import { resultsOf, spread, type Spread } from '../../scoring/scoreboard/board';
import { recorded } from '../../scoring/scoreboard/recorded';
import { trialOf, type Conditions } from '../../scoring/scoreboard/trials';
import { tag, type Markup } from '../../ui/markup';
import { ticks } from './plot-layout';

const STEPS: readonly (readonly [string, string, Partial<Conditions>])[] = [
  ['160', '× 90', { width: 160 }],
  ['640', '× 360', { width: 640 }],
  ['1280', '× 720', {}],
  ['and', 'walking', { pace: 'walk' }],
  ['and', 'prefiltered', { pace: 'walk', prefilter: true }],
];
const SHOWN = ['fxaa', 'smaa', 'msaa', 'ssaa', 'taa'];

/** Down it is in CSS pixels and across in percentages, so its text keeps its size on a phone. */
const [TOP, BOTTOM] = [30, 300];
const LABEL_HEIGHT = 15;

const across = (step: number): string => `${4 + (96 * step) / (STEPS.length - 1)}%`;

interface Series {
  readonly id: string;
  readonly label: string;
  readonly scores: readonly Spread[];
}

function seriesOf(id: string): Series {
  const results = STEPS.map(([, , conditions]) => {
    const trial = trialOf(conditions);
    const result = resultsOf(recorded, trial).find(({ entrant }) => entrant.id === id);
    if (!result) throw new Error(`The scoreboard has no row for ${id} in ${trial.id}.`);
    return result;
  });
  const scores = results.map(({ row }) => spread(row, 'edgeError'));
  return { id, label: results[0].entrant.label, scores };
}

function line({ id, label, scores }: Series, toY: (level: number) => number, y: number): Markup {
  const marks = scores.map(({ mean, low, high }, step) => {
    const [x, next] = [across(step), scores.at(step + 1)];
    const onward = next && { x1: x, y1: toY(mean), x2: across(step + 1), y2: toY(next.mean) };
    return [
      tag('line', { class: 'spread', x1: x, x2: x, y1: toY(low), y2: toY(high) }),
      onward ? tag('line', { class: 'onward', ...onward }) : '',
      tag('circle', { cx: x, cy: toY(mean), r: 3.5 }),
    ];
  });
  return tag('g', { class: id }, marks, tag('text', { x: '100%', dx: 10, y: y + 4.5 }, label));
}

export function conditionsChart(): Markup {
  const all = SHOWN.map(seriesOf);
  const up = ticks(Math.max(...all.flatMap(({ scores }) => scores.map(({ high }) => high))));
  const toY = (level: number): number => BOTTOM - ((BOTTOM - TOP) * level) / Math.max(...up);
  const lastY = ({ scores }: Series): number => toY(scores[scores.length - 1].mean);
  let taken = -Infinity;
  const lines = all
    .toSorted((a, b) => lastY(a) - lastY(b))
    .map((series) => line(series, toY, (taken = Math.max(lastY(series), taken + LABEL_HEIGHT))));
  const summary = all.map(
    ({ label, scores }) => `${label}: ${scores.map(({ mean }) => mean.toFixed(0)).join(', ')}.`,
  );
  const steps = STEPS.map(([first, second]) => `${first} ${second}`).join(', ');
  return tag(
    'svg',
    { role: 'img', 'aria-label': `Edge error at ${steps}. ${summary.join(' ')}` },
    tag('text', { x: -22, y: 14 }, '↑ Edge error (levels)'),
    up.map((level) => [
      tag('line', { class: level ? 'rule' : 'axis', x2: '100%', y1: toY(level), y2: toY(level) }),
      tag('text', { class: 'tick', x: -7, y: toY(level) + 4, 'text-anchor': 'end' }, `${level}`),
    ]),
    STEPS.map(([first, second], step) =>
      [first, second].map((text, row) =>
        tag('text', { x: across(step), y: BOTTOM + 18 + 15 * row, 'text-anchor': 'middle' }, text),
      ),
    ),
    lines,
  );
}
